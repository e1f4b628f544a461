using Grc.Web.Data;
using Grc.Web.Editing;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Accounts.Authenticator;

[Route(Path)]
internal sealed class SecondFactorController(
    SignInManager<Account> signIn, UserManager<Account> users, GrcDb db, TimeProvider clock) : Controller
{
    private const string Path = "/account/second-factor";
    private const int RecoveryCodeLength = 10;

    public static string PathFor(string returnUrl) => $"~{Path}{QueryString.Create(nameof(returnUrl), returnUrl)}";

    [HttpGet]
    public async Task<IActionResult> Show(string? returnUrl) => await signIn.GetTwoFactorAuthenticationUserAsync() is null
        ? StartAgain(returnUrl)
        : View("SecondFactor", Url.LocalOrHome(returnUrl));

    [HttpPost]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> Verify(string? code, string? returnUrl)
    {
        if (await signIn.GetTwoFactorAuthenticationUserAsync() is not { } account)
        {
            return StartAgain(returnUrl);
        }

        returnUrl = Url.LocalOrHome(returnUrl);
        if (await TryCountAttemptAsync(account) && await VerifyCodeAsync(account, Enrolment.NormalizeCode(code)))
        {
            await Row(account).ExecuteUpdateAsync(set => set
                .SetProperty(row => row.CodeFailures, 0)
                .SetProperty(row => row.CodesLockedUntil, (DateTime?)null)
                .SetProperty(row => row.AccessFailedCount, 0));
            await HttpContext.SignOutAsync(IdentityConstants.TwoFactorUserIdScheme);
            await signIn.SignInAsync(account, isPersistent: false);
            return LocalRedirect(returnUrl);
        }

        ModelState.AddModelError(nameof(code), account.CodesLockedUntil > clock.GetUtcNow().UtcDateTime
            ? $"Too many wrong tries. Wait {AccountSetup.LockoutMinutes} minutes, then sign in again."
            : "That code is wrong, or has been used already.");
        return View("SecondFactor", returnUrl).WithStatus();
    }

    private IQueryable<Account> Row(Account account) => db.Users.Where(row => row.Id == account.Id);

    // Each try counts as a failure before it is checked, so that guesses sent together get no more than five.
    private async Task<bool> TryCountAttemptAsync(Account account)
    {
        const int BeforeLast = AccountSetup.FailuresBeforeLockout - 1;
        var now = clock.GetUtcNow().UtcDateTime;
        var end = now.AddMinutes(AccountSetup.LockoutMinutes);
        var taken = await Row(account).Where(row => !(row.CodesLockedUntil > now)).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.CodesLockedUntil, row => row.CodeFailures < BeforeLast ? null : end)
            .SetProperty(row => row.CodeFailures, row => row.CodeFailures < BeforeLast ? row.CodeFailures + 1 : 0));
        await db.Entry(account).ReloadAsync();
        return taken == 1;
    }

    private async Task<bool> VerifyCodeAsync(Account account, string code)
    {
        if (code.Length != RecoveryCodeLength)
        {
            return await users.VerifyTwoFactorTokenAsync(account, TokenOptions.DefaultAuthenticatorProvider, code);
        }

        if (!(await users.RedeemTwoFactorRecoveryCodeAsync(account, code.Insert(RecoveryCodeLength / 2, "-"))).Succeeded)
        {
            return false;
        }

        TempData["Notice"] = $"You used a recovery code, and have {await users.CountRecoveryCodesAsync(account)} left. "
            + "You can make new ones under Your account.";
        return true;
    }

    private ViewResult StartAgain(string? returnUrl) => new MessagePage(
        "Sign in again",
        "The code has to follow the first step within five minutes.",
        $"~/account/login{QueryString.Create(nameof(returnUrl), Url.LocalOrHome(returnUrl))}")
        .Show(this, StatusCodes.Status400BadRequest);
}
