using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public class AuthenticatorTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Signing_in_needs_the_code_and_still_returns_to_where_it_began()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var (key, _, _) = await me.TurnOnAuthenticatorAsync();
        var browser = app.SignedOut();

        var page = await browser.PageAsync(
            (await browser.TrySignInAsync(me.Email, returnUrl: "/t/x/comments/7?a=1&b=2")).Location());
        Assert.False(await browser.IsSignedInAsync());
        var response = await VerifyAsync(
            browser, Steps.CodeFor(key, steps: 1)
                .Insert(3, " "), page.QuerySelector("[name=returnUrl]")!.GetAttribute("value"));

        Assert.Equal("/t/x/comments/7?a=1&b=2", response.Location());
        Assert.True(await browser.IsSignedInAsync());
        Assert.True(await me.IsSignedInAsync());
    }

    [Theory]
    [InlineData(10, Person.Password, "does not match")]
    [InlineData(0, "wrong", "not your current password")]
    public async Task Turning_it_on_needs_the_password_and_a_right_code_and_keeps_the_key(
        int steps, string password, string message)
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var key = new string('A', 32);

        var response = await me.PostAsync(
            "/account/authenticator", ("key", key), ("code", Steps.CodeFor(key, steps)), ("password", password));

        Assert.Contains(message, await response.TextAsync(HttpStatusCode.BadRequest));
        Assert.Equal(key, (await response.HtmlAsync()).QuerySelector("[name=key]")!.GetAttribute("value"));
        Assert.True(await app.CanSignInAsync(me.Email));
        Assert.Equal(0, await CountSecretsAsync(me));
    }

    [Fact]
    public async Task Each_code_and_each_recovery_code_works_once()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var (_, used, recovery) = await me.TurnOnAuthenticatorAsync();

        Assert.Equal(10, recovery.Distinct().Count());
        Assert.False(await PassesAsync(me, used));
        Assert.False(await PassesAsync(me, $"0{used}"));
        Assert.True(await PassesAsync(me, recovery[0].Replace("-", "").ToLowerInvariant()));
        Assert.False(await PassesAsync(me, recovery[0]));
        Assert.True(await PassesAsync(me, recovery[1]));
    }

    [Theory]
    [InlineData("12345678")]
    [InlineData("AAAAA-AAAAA")]
    public async Task Wrong_codes_lock_the_account_even_with_the_right_password_between_them(string wrong)
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var (_, _, recovery) = await me.TurnOnAuthenticatorAsync();
        var waiting = app.SignedOut();
        await waiting.TrySignInAsync(me.Email);
        for (var i = 0; i < 5; i++)
        {
            await PassesAsync(me, wrong);
        }

        Assert.Contains(
            "Too many wrong tries", await (await VerifyAsync(waiting, recovery[0])).TextAsync(HttpStatusCode.BadRequest));
        Assert.False(await waiting.IsSignedInAsync());
    }

    [Fact]
    public async Task A_password_reset_ends_a_half_made_sign_in_and_leaves_the_authenticator_on()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var (_, _, recovery) = await me.TurnOnAuthenticatorAsync();
        var waiting = app.SignedOut();
        await waiting.TrySignInAsync(me.Email);

        await app.SignedOut().ResetAsync(await app.NewResetTokenAsync(me.Email));

        Assert.Contains(
            "Sign in again", await (await VerifyAsync(waiting, recovery[0])).TextAsync(HttpStatusCode.BadRequest));
        Assert.False(await waiting.IsSignedInAsync());
        Assert.StartsWith(
            "/account/second-factor", (await app.SignedOut().TrySignInAsync(me.Email, Steps.OtherPassword)).Location());
    }

    [Fact]
    public async Task New_recovery_codes_need_the_password_and_replace_the_old_ones()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var (_, _, old) = await me.TurnOnAuthenticatorAsync();
        const string url = "/account/authenticator/recovery-codes";
        Assert.Equal(HttpStatusCode.BadRequest, (await me.PostAsync(url, ("password", "wrong"))).StatusCode);
        Assert.True(await PassesAsync(me, old[0]));

        var fresh = await (await me.PostAsync(url, ("password", Person.Password))).RecoveryCodesAsync();

        Assert.False(await PassesAsync(me, old[1]));
        Assert.True(await PassesAsync(me, fresh[0]));
    }

    [Fact]
    public async Task Turning_it_off_needs_the_password_and_forgets_its_secrets()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        await me.TurnOnAuthenticatorAsync();
        await me.PostAsync("/account/authenticator/remove", ("password", "wrong"));
        Assert.False(await app.CanSignInAsync(me.Email));

        await me.PostAsync("/account/authenticator/remove", ("password", Person.Password));

        Assert.True(await app.CanSignInAsync(me.Email));
        Assert.Equal(0, await CountSecretsAsync(me));
    }

    private static Task<HttpResponseMessage> VerifyAsync(Person browser, string code, string? returnUrl = null) =>
        browser.PostAsync("/account/second-factor", ("code", code), ("returnUrl", returnUrl));

    private async Task<bool> PassesAsync(Person person, string code)
    {
        var browser = app.SignedOut();
        await browser.TrySignInAsync(person.Email);
        await VerifyAsync(browser, code);
        return await browser.IsSignedInAsync();
    }

    private async Task<int> CountSecretsAsync(Person person)
    {
        var id = (await app.AccountAsync(person.Email))!.Id;
        return await app.InScopeAsync(
            null, services => services.GetRequiredService<GrcDb>().UserTokens.CountAsync(token => token.UserId == id));
    }
}
