using Grc.Web.Editing;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Accounts.Passwords;

[Route("account/password")]
internal sealed class ChangePasswordController : OwnAccountController
{
    [HttpGet]
    public IActionResult Show() => View("ChangePassword");

    [HttpPost]
    [EnableRateLimiting(AttemptLimit.Policy)]
    public async Task<IActionResult> Change(string? password, string? newPassword, string? repeatPassword)
    {
        var account = await CurrentAccountAsync();
        ModelState.CheckNewPassword(newPassword, repeatPassword);
        var changed = await CheckPasswordAsync(account, password)
            && ModelState.IsValid
            && ModelState.Succeeded(await Users.ChangePasswordAsync(account, password!, newPassword!));
        return changed
            ? await DoneAsync(account, "Your password is changed, and you are signed out everywhere else.")
            : View("ChangePassword").WithStatus();
    }
}
