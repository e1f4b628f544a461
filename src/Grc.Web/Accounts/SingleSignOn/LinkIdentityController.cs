using Grc.Web.Editing;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Accounts.SingleSignOn;

/// <summary>Links an identity at the provider to the account that is signed in, and unlinks it.</summary>
[Route(Path)]
internal sealed class LinkIdentityController(IdentityProvider provider) : OwnAccountController
{
    private const string Path = "/account/identity";

    [HttpGet]
    public async Task<IActionResult> Show() => provider.IsOn ? await PageAsync(await CurrentAccountAsync()) : NotFound();

    [HttpPost]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> Start(string? password)
    {
        var account = await CurrentAccountAsync();
        return await CheckPasswordAsync(account, password)
            ? await provider.ChallengeAsync(this, PurposeFor(account), $"~{Path}/finish", $"~{Path}")
            : (await PageAsync(account)).WithStatus();
    }

    [HttpGet("finish")]
    public async Task<IActionResult> Finish()
    {
        var account = await CurrentAccountAsync();
        if (await IdentityProvider.CompleteAsync(HttpContext, PurposeFor(account)) is not { Login: var login })
        {
            return IdentityProvider.UnfinishedPage($"~{Path}").Show(this, StatusCodes.Status400BadRequest);
        }

        if (await LinkOfAsync(account) is not null
            || await Users.FindByLoginAsync(login.LoginProvider, login.ProviderKey) is not null)
        {
            ModelState.AddModelError(
                FormProblems.WholeForm, "Nothing was linked. That identity or your account is linked already.");
        }
        else if (ModelState.Succeeded(await Users.AddLoginAsync(account, login)))
        {
            return await DoneAsync(account, $"You can now sign in with {provider.Name}.");
        }

        return (await PageAsync(account)).WithStatus(StatusCodes.Status409Conflict);
    }

    // Asking for the password also keeps an account that has none from removing its only way in.
    [HttpPost("remove")]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> Unlink(string? password)
    {
        var account = await CurrentAccountAsync();
        var unlinked = await CheckPasswordAsync(account, password)
            && await LinkOfAsync(account) is { } login
            && ModelState.Succeeded(await Users.RemoveLoginAsync(account, login.LoginProvider, login.ProviderKey));
        return unlinked
            ? await DoneAsync(account, "Single sign-on is unlinked.")
            : (await PageAsync(account)).WithStatus();
    }

    private static string PurposeFor(Account account) => $"link {account.Id} {account.SecurityStamp}";

    private async Task<UserLoginInfo?> LinkOfAsync(Account account) =>
        (await Users.GetLoginsAsync(account)).FirstOrDefault();

    private async Task<ViewResult> PageAsync(Account account) =>
        View("LinkIdentity", await LinkOfAsync(account) is not null);
}
