using Grc.Web.Data;
using Grc.Web.Editing;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Accounts;

/// <summary>A controller with which somebody signed in changes their own account.</summary>
[Authorize]
internal abstract class OwnAccountController : Controller
{
    protected SignInManager<Account> SignIns => HttpContext.RequestServices.GetRequiredService<SignInManager<Account>>();

    protected UserManager<Account> Users => SignIns.UserManager;

    protected async Task<Account> CurrentAccountAsync() => (await Users.GetUserAsync(User))!;

    protected async Task<ViewResult> ProfileAsync(Account account)
    {
        var services = HttpContext.RequestServices;
        var now = services.GetRequiredService<TimeProvider>().GetUtcNow().UtcDateTime;
        var signIns = await services.GetRequiredService<GrcDb>().SignIns.AsNoTracking()
            .Where(signIn => signIn.AccountId == account.Id && signIn.SecurityStamp == account.SecurityStamp
                && signIn.ExpiresAt > now)
            .OrderByDescending(signIn => signIn.StartedAt)
            .ToListAsync();
        var isLinked = (await Users.GetLoginsAsync(account)).Count > 0;
        var codesLeft = await Users.CountRecoveryCodesAsync(account);
        return View("/Accounts/Views/Profile.cshtml", new Profile(account, codesLeft, isLinked, signIns));
    }

    /// <summary>
    /// A browser left signed in is not enough to change how the account signs in. Wrong guesses count towards lockout.
    /// </summary>
    protected async Task<bool> CheckPasswordAsync(Account account, string? password)
    {
        var result = account.PasswordHash is null
            ? null
            : await SignIns.CheckPasswordSignInAsync(account, password ?? "", lockoutOnFailure: true);
        ModelState.Check(AccountFields.CurrentPassword.Name, result switch
        {
            null => "Your account has no password. It uses single sign-on alone.",
            { Succeeded: true } => null,
            { IsLockedOut: true } => $"Too many wrong tries. Wait {AccountSetup.LockoutMinutes} minutes.",
            _ => "That is not your current password.",
        });
        return result is { Succeeded: true };
    }

    /// <summary>Keeps this browser signed in after a change that ended the account's other sign-ins.</summary>
    protected async Task<IActionResult> DoneAsync(Account account, string notice)
    {
        await SignIns.RefreshSignInAsync(account);
        TempData["Notice"] = notice;
        return LocalRedirect("~/account");
    }
}
