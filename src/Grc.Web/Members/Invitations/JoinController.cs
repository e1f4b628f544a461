using Grc.Web.Accounts;
using Grc.Web.Accounts.Passwords;
using Grc.Web.Accounts.SingleSignOn;
using Grc.Web.Editing;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Members.Invitations;

[Route(Invitation.Path)]
[EnableRateLimiting(AttemptLimit.Policy)]
internal sealed class JoinController(
    Join join, Visitor visitor, IdentityProvider provider, SignInManager<Account> signIn) : Controller
{
    [HttpGet]
    public Task<IActionResult> Show(string? token) => PageAsync(token, StatusCodes.Status200OK);

    [HttpPost]
    public async Task<IActionResult> Accept(string? token, string? name, string? newPassword, string? repeatPassword)
    {
        if (await join.FindAsync(token) is not { } offer || offer.AccountId != visitor.Account?.Id)
        {
            return await PageAsync(token, StatusCodes.Status403Forbidden);
        }

        if (offer.AccountId is not null)
        {
            return await join.WithAccountAsync(offer)
                ? await WelcomeAsync(offer)
                : await PageAsync(token, StatusCodes.Status409Conflict);
        }

        ModelState.Check(nameof(name), DisplayName.ProblemWith(name));
        ModelState.CheckNewPassword(newPassword, repeatPassword);
        return ModelState.IsValid
            ? await SignInNewAccountAsync(offer, await join.WithNewAccountAsync(offer, name!, newPassword))
            : await PageAsync(token, StatusCodes.Status400BadRequest);
    }

    [HttpPost("single-sign-on")]
    public async Task<IActionResult> StartSingleSignOn(string? token) => await FindForNewcomerAsync(token) is { } offer
        ? await provider.ChallengeAsync(
            this, PurposeFor(offer), $"~{Invitation.Path}/single-sign-on?token={offer.Token}", UrlOf(offer))
        : await PageAsync(token, StatusCodes.Status403Forbidden);

    [HttpGet("single-sign-on")]
    public async Task<IActionResult> FinishSingleSignOn(string? token)
    {
        if (await FindForNewcomerAsync(token) is not { } offer)
        {
            return await PageAsync(token, StatusCodes.Status403Forbidden);
        }

        if (await IdentityProvider.CompleteAsync(HttpContext, PurposeFor(offer)) is not var (login, name))
        {
            return IdentityProvider.UnfinishedPage(UrlOf(offer)).Show(this, StatusCodes.Status400BadRequest);
        }

        if (await signIn.UserManager.FindByLoginAsync(login.LoginProvider, login.ProviderKey) is { } other)
        {
            ModelState.AddModelError(FormProblems.WholeForm, $"That identity belongs to the account {other.Email}. "
                + "Ask for an invitation to that address, or choose a password for this one.");
            return await PageAsync(token, StatusCodes.Status409Conflict);
        }

        name ??= string.Concat(offer.Invitation.Email.TakeWhile(letter => letter != '@').Take(Account.MaxNameLength));
        return await SignInNewAccountAsync(offer, await join.WithNewAccountAsync(offer, name, login: login));
    }

    private static string PurposeFor(Offer offer) => $"{IdentityProvider.JoinPurpose} {offer.Invitation.TokenHash}";

    private static string UrlOf(Offer offer) => $"~{Invitation.PathFor(offer.Token)}";

    private async Task<Offer?> FindForNewcomerAsync(string? token) =>
        visitor.Account is null && await join.FindAsync(token) is { AccountId: null } offer ? offer : null;

    private async Task<IActionResult> SignInNewAccountAsync(Offer offer, Account? account)
    {
        if (account is null)
        {
            return await PageAsync(offer.Token, StatusCodes.Status409Conflict);
        }

        await signIn.SignInAsync(account, isPersistent: false);
        return await WelcomeAsync(offer);
    }

    private async Task<LocalRedirectResult> WelcomeAsync(Offer offer)
    {
        if (!await join.HasAccessAsync(offer))
        {
            TempData["Notice"] = $"You have joined {offer.TenantName}, but your firm’s access there has ended.";
            return LocalRedirect("~/");
        }

        TempData["Notice"] = $"Welcome to {offer.TenantName}.";
        return LocalRedirect($"~{TenantRoute.PathOf(offer.Invitation.TenantId)}/records");
    }

    /// <summary>The invitation as it stands now, which tells the visitor what they have to do.</summary>
    private async Task<IActionResult> PageAsync(string? token, int status) => await join.FindAsync(token) is { } offer
        ? View("Join", offer).WithStatus(status)
        : new MessagePage(
            "This invitation no longer works",
            $"A link works once, for {Invitation.LifetimeDays} days. If you accepted it, sign in. Or ask for a new one.")
            .Show(this, StatusCodes.Status404NotFound);
}
