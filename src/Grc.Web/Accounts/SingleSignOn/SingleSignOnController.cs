using Grc.Web.Accounts.Authenticator;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Accounts.SingleSignOn;

/// <summary>Signs in to the account that an identity has been linked to.</summary>
[Route(FinishPath)]
internal sealed class SingleSignOnController(IdentityProvider provider, SignInManager<Account> signIn) : Controller
{
    public const string FinishPath = "/account/single-sign-on";
    private const string Purpose = "sign-in";

    [HttpPost]
    [AcceptsStaleToken]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public Task<IActionResult> Start(string? returnUrl) =>
        provider.ChallengeAsync(this, Purpose, $"~{FinishPath}{Query(returnUrl)}", LoginUrl(returnUrl));

    [HttpGet]
    public async Task<IActionResult> Finish(string? returnUrl)
    {
        if (await IdentityProvider.CompleteAsync(HttpContext, Purpose) is not { Login: var login })
        {
            return IdentityProvider.UnfinishedPage(LoginUrl(returnUrl)).Show(this, StatusCodes.Status400BadRequest);
        }

        returnUrl = Url.LocalOrHome(returnUrl);
        var result = await signIn.ExternalLoginSignInAsync(
            login.LoginProvider, login.ProviderKey, isPersistent: false, bypassTwoFactor: false);
        if (result.Succeeded || result.RequiresTwoFactor)
        {
            return LocalRedirect(result.Succeeded ? returnUrl : SecondFactorController.PathFor(returnUrl));
        }

        const string Advice = "No account here is linked to that identity. Open the link in your invitation. If you already "
            + "have a password, sign in with it and link the identity under Your account.";
        return new MessagePage("You are not signed in", Advice, LoginUrl(returnUrl)).Show(this, StatusCodes.Status403Forbidden);
    }

    private string LoginUrl(string? returnUrl) => $"~/account/login{Query(returnUrl)}";

    private QueryString Query(string? returnUrl) => QueryString.Create(nameof(returnUrl), Url.LocalOrHome(returnUrl));
}
