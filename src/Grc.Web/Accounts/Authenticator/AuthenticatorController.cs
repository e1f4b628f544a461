using Grc.Web.Data;
using Grc.Web.Editing;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Accounts.Authenticator;

[Route("account/authenticator")]
internal sealed class AuthenticatorController(IUserStore<Account> store, GrcDb db) : OwnAccountController
{
    private const int RecoveryCodeCount = 10;

    private static readonly MessagePage NoCodes =
        new("No recovery codes were made", "Your account changed at the same moment.", "~/account/authenticator", "Try again");

    [HttpGet]
    public async Task<IActionResult> Show() => await PageAsync(await CurrentAccountAsync());

    [HttpPost]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> TurnOn(string? key, string? code, string? password)
    {
        var account = await CurrentAccountAsync();
        if (account.TwoFactorEnabled || key is null || !Enrolment.KeyShape().IsMatch(key))
        {
            return LocalRedirect("~/account/authenticator");
        }

        if (!await CheckPasswordAsync(account, password)
            || !await VerifyKeyAsync(account, key, code)
            || !ModelState.Succeeded(await Users.SetTwoFactorEnabledAsync(account, enabled: true)))
        {
            return View("EnrolAuthenticator", new Enrolment(account.Email!, key)).WithStatus();
        }

        await SignIns.RefreshSignInAsync(account);
        return await NewRecoveryCodesAsync(account);
    }

    [HttpPost("recovery-codes")]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> ReplaceRecoveryCodes(string? password)
    {
        var account = await CurrentAccountAsync();
        return account.TwoFactorEnabled && await CheckPasswordAsync(account, password)
            ? await NewRecoveryCodesAsync(account)
            : (await PageAsync(account)).WithStatus();
    }

    [HttpPost("remove")]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> TurnOff(string? password)
    {
        var account = await CurrentAccountAsync();
        if (await CheckPasswordAsync(account, password) && ModelState.Succeeded(await Users.RemoveAuthenticatorAsync(db, account)))
        {
            return await DoneAsync(account, "Your authenticator app is off.");
        }

        return (await PageAsync(account)).WithStatus();
    }

    // The store only stages the key. Accepting the code is what saves it.
    private async Task<bool> VerifyKeyAsync(Account account, string key, string? code)
    {
        await ((IUserAuthenticatorKeyStore<Account>)store).SetAuthenticatorKeyAsync(
            account, key, HttpContext.RequestAborted);
        if (await Users.VerifyTwoFactorTokenAsync(
            account, TokenOptions.DefaultAuthenticatorProvider, Enrolment.NormalizeCode(code)))
        {
            return true;
        }

        ModelState.AddModelError(
            nameof(code), "That code does not match. Check your device’s clock, and try the next code.");
        return false;
    }

    private async Task<ViewResult> NewRecoveryCodesAsync(Account account) =>
        await Users.GenerateNewTwoFactorRecoveryCodesAsync(account, RecoveryCodeCount) is { } codes
            ? View("RecoveryCodes", codes)
            : NoCodes.Show(this, StatusCodes.Status409Conflict);

    private async Task<ViewResult> PageAsync(Account account) => account.TwoFactorEnabled
        ? View("ManageAuthenticator", await Users.CountRecoveryCodesAsync(account))
        : View("EnrolAuthenticator", new Enrolment(account.Email!, Users.GenerateNewAuthenticatorKey()));
}
