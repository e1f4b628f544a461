using Grc.Web.Editing;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Accounts.Passwords;

[Route(PasswordReset.Path)]
[EnableRateLimiting(AttemptLimit.Policy)]
internal sealed class ResetPasswordController(PasswordReset reset, IApiTokenCounter tokens) : Controller
{
    private static readonly MessagePage InvalidLink = new(
        "This link no longer works",
        $"A password link works once, for {PasswordReset.LifetimeHours} hours. Check that you have all of it.",
        "~/account/forgot-password",
        "Get a new link");

    [HttpGet]
    public async Task<IActionResult> Show(string? token) => await reset.FindAsync(token) is { } account
        ? await PageAsync(account, token!)
        : InvalidLink.Show(this, StatusCodes.Status404NotFound);

    [HttpPost]
    public async Task<IActionResult> Reset(string? token, string? newPassword, string? repeatPassword)
    {
        if (await reset.FindAsync(token) is not { } account)
        {
            return InvalidLink.Show(this, StatusCodes.Status404NotFound);
        }

        ModelState.CheckNewPassword(newPassword, repeatPassword);
        if (!ModelState.IsValid || !ModelState.Succeeded(await reset.CompleteAsync(account, token!, newPassword!)))
        {
            return (await PageAsync(account, token!)).WithStatus();
        }

        // The link does not sign in by itself, so it cannot bypass the authenticator.
        TempData["Notice"] = "Your password is set. Sign in with it.";
        return LocalRedirect("~/account/login");
    }

    private async Task<ViewResult> PageAsync(Account account, string token) =>
        View("ResetPassword", new ResetForm(account.Email!, token, await tokens.OfAccountAsync(account.Id)));
}

internal sealed record ResetForm(string Email, string Token, int ApiTokens);
