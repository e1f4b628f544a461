using System.Text.RegularExpressions;
using Grc.Web.Accounts;
using Grc.Web.Accounts.Passwords;
using Grc.Web.Data;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using OtpNet;

namespace Grc.Web.Tests.Accounts;

/// <summary>What people do with accounts and invitations, over HTTP.</summary>
internal static partial class Steps
{
    public const string OtherPassword = "another long password";

    public static string NewAddress() => $"new.{Guid.NewGuid():N}@example.test";

    public static async Task<HttpResponseMessage> TrySignInAsync(
        this Person browser, string email, string password = Person.Password, string? returnUrl = null)
    {
        var response = await browser.PostAsync(
            "/account/login", ("email", email), ("password", password), ("returnUrl", returnUrl));
        browser.ForgetToken();
        return response;
    }

    public static async Task<bool> CanSignInAsync(this GrcApp app, string email, string password = Person.Password)
    {
        var browser = app.SignedOut();
        await browser.TrySignInAsync(email, password);
        return await browser.IsSignedInAsync();
    }

    public static async Task<bool> IsSignedInAsync(this Person browser) =>
        (await browser.GetAsync("/account")).IsSuccessStatusCode;

    public static Task<Account?> AccountAsync(this GrcApp app, string email) => app.InScopeAsync(
        null, services => services.GetRequiredService<GrcDb>().Users.SingleOrDefaultAsync(account =>
            account.Email == email));

    /// <summary>
    /// Invites an address while mail is off, and returns the token in the link that the admin is shown.
    /// </summary>
    public static async Task<string> InviteAsync(this Team team, string email, string role = "Analyst", Person? by = null)
    {
        by ??= team.Admin;
        var response = await by.PostAsync($"{team.Root}/members/invitations", ("email", email), ("role", role));
        return TokenIn((await by.PageAsync(response.Location())).QuerySelector("#invitation-link")!.TextContent);
    }

    public static async Task<HttpResponseMessage> AcceptAsync(
        this Person browser, string token, string name = "New Comer", string password = Person.Password)
    {
        var response = await browser.PostAsync(
            "/account/invitation", ("token", token), ("name", name), ("newPassword", password), ("repeatPassword", password));
        browser.ForgetToken();
        return response;
    }

    public static Task<string> NewResetTokenAsync(this GrcApp app, string email) => app.InScopeAsync(
        null, async services =>
        TokenIn(await services.GetRequiredService<PasswordReset>()
            .NewPathAsync((await services.GetRequiredService<UserManager<Account>>().FindByNameAsync(email))!)));

    public static Task<HttpResponseMessage> ResetAsync(
        this Person browser, string token, string password = OtherPassword) =>
        browser.PostAsync(
            "/account/reset-password", ("token", token), ("newPassword", password), ("repeatPassword", password));

    public static async Task<(string Key, string UsedCode, string[] RecoveryCodes)> TurnOnAuthenticatorAsync(
        this Person person, string password = Person.Password)
    {
        var key = (await person.PageAsync("/account/authenticator")).QuerySelector("[name=key]")!.GetAttribute("value")!;
        var code = CodeFor(key);
        var response = await person.PostAsync(
            "/account/authenticator", ("key", key), ("code", code), ("password", password));
        return (key, code, await response.RecoveryCodesAsync());
    }

    public static async Task<string[]> RecoveryCodesAsync(this HttpResponseMessage response)
    {
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        return [.. (await response.HtmlAsync()).QuerySelectorAll("#recovery-codes code").Select(code =>
            code.TextContent)];
    }

    /// <summary>What an authenticator app shows, now or so many steps from now.</summary>
    public static string CodeFor(string key, int steps = 0) =>
        new Totp(Base32Encoding.ToBytes(key)).ComputeTotp(DateTime.UtcNow.AddSeconds(30 * steps));

    public static string TokenIn(string text) => Assert.Single(Token().Matches(text)).Groups[1].Value;

    [GeneratedRegex(@"\?token=(\S+)")]
    private static partial Regex Token();
}
