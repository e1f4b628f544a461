using Grc.Web.Accounts.Authenticator;
using Grc.Web.Accounts.SignIns;
using Grc.Web.Editing;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using SignInResult = Microsoft.AspNetCore.Identity.SignInResult;

namespace Grc.Web.Accounts;

[Route("account")]
internal sealed class SignInController(SignInManager<Account> signIn, UserManager<Account> users) : Controller
{
    // One wording for every failure, since "locked" would show that the account exists.
    private static readonly string Refusal =
        $"That e-mail address and password were not accepted. After {AccountSetup.FailuresBeforeLockout} wrong tries, "
        + $"an account is locked for {AccountSetup.LockoutMinutes} minutes.";

    [HttpGet("login")]
    public IActionResult Login(string? returnUrl) => View("Login", Url.LocalOrHome(returnUrl));

    [HttpPost("login")]
    [AcceptsStaleToken]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> Login(string? email, string? password, string? returnUrl)
    {
        returnUrl = Url.LocalOrHome(returnUrl);
        var result = await TryPasswordAsync(await users.FindByAddressAsync(email), password ?? "");
        if (result.Succeeded || result.RequiresTwoFactor)
        {
            return LocalRedirect(result.Succeeded ? returnUrl : SecondFactorController.PathFor(returnUrl));
        }

        ModelState.AddModelError(FormProblems.WholeForm, Refusal);
        return View("Login", returnUrl).WithStatus();
    }

    [HttpPost("logout")]
    [AcceptsStaleToken]
    [SafeToRepeat]
    public async Task<IActionResult> Logout(string? returnUrl)
    {
        if (!await SignInCookie.TryEndAsync(HttpContext))
        {
            TempData["Notice"] =
                "This browser is signed out, but the database could not record that. If its cookie may have been "
                + "copied, end the sign-in under Your account later.";
        }

        await signIn.SignOutAsync();
        // Drafts are in the browser's storage.
        Response.Headers["Clear-Site-Data"] = "\"storage\"";
        return LocalRedirect(Url.LocalOrHome(returnUrl ?? "~/account/login"));
    }

    private async Task<SignInResult> TryPasswordAsync(Account? account, string password)
    {
        if (account?.PasswordHash is not null && await signIn.CanSignInAsync(account)
            && !await users.IsLockedOutAsync(account))
        {
            return await signIn.PasswordSignInAsync(account, password, isPersistent: false, lockoutOnFailure: true);
        }

        // A quick refusal would show that there was no password to check.
        users.PasswordHasher.HashPassword(new Account { Name = "" }, password);
        return SignInResult.Failed;
    }
}
