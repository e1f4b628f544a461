using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public sealed class SignInListTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    private const string Firefox = "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0";

    public void Dispose() => app.Clock.Reset();

    [Fact]
    public async Task After_signing_out_a_copy_of_the_cookie_opens_nothing_and_other_browsers_stay_signed_in()
    {
        var team = await app.NewTeamAsync();
        var (browser, thief) =
            (app.SignedOut(), app.Host.CreateClient(new() { HandleCookies = false, AllowAutoRedirect = false }));
        var signedIn = await browser.TrySignInAsync(team.Admin.Email);
        thief.DefaultRequestHeaders.Add(
            "Cookie", signedIn.Headers.GetValues("Set-Cookie").Select(cookie => cookie.Split(';')[0]));
        Assert.Equal(HttpStatusCode.OK, (await thief.GetAsync($"{team.Root}/members/invitations")).StatusCode);

        await browser.PostAsync("/account/logout");

        Assert.Contains("/account/login", (await thief.GetAsync($"{team.Root}/members/invitations")).Location());
        Assert.True(await team.Admin.IsSignedInAsync());
    }

    [Fact]
    public async Task The_account_page_lists_sign_ins_and_ends_one_or_all_others_but_nobody_elses()
    {
        var team = await app.NewTeamAsync();
        var (me, second, third) = (team.Analyst, app.SignedOut(), app.SignedOut());
        second.Client.DefaultRequestHeaders.TryAddWithoutValidation("User-Agent", Firefox);
        await second.TrySignInAsync(me.Email);
        await second.TrySignInAsync(me.Email);
        await third.TrySignInAsync(me.Email);
        var page = await me.PageAsync("/account");
        Assert.Equal(["An unknown program", "An unknown program", "Firefox on Linux"], page.Texts("#sign-ins h3"));
        var id = page.QuerySelectorAll("#sign-ins [name=id]")[^1].GetAttribute("value");

        await team.Admin.PostAsync("/account/sign-ins/end", ("id", id));
        Assert.True(await second.IsSignedInAsync());
        await me.PostAsync("/account/sign-ins/end", ("id", id));
        Assert.Equal((false, true), (await second.IsSignedInAsync(), await third.IsSignedInAsync()));
        await me.PostAsync("/account/sign-ins/end");

        Assert.Equal((true, false, true), (await me.IsSignedInAsync(), await third.IsSignedInAsync(), await team.Admin.IsSignedInAsync()));
    }

    [Fact]
    public async Task A_sign_in_is_listed_for_as_long_as_its_cookie_holds()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        async Task<int> ListedAsync() => (await me.PageAsync("/account")).Texts("#sign-ins h3").Count;
        await app.SignedOut().TrySignInAsync(me.Email);

        app.Clock.Advance(TimeSpan.FromHours(7));
        Assert.Equal(2, await ListedAsync());
        app.Clock.Advance(TimeSpan.FromHours(7));
        Assert.Equal(1, await ListedAsync());
        await app.SignedOut().TrySignInAsync(me.Email);
        await me.PostAsync(
            "/account/password", ("password", Person.Password), ("newPassword", Steps.OtherPassword),
            ("repeatPassword", Steps.OtherPassword));

        Assert.Equal(1, await ListedAsync());
    }

    [Fact]
    public async Task The_operator_ends_all_sign_ins_and_password_links()
    {
        await using var own = new GrcApp();
        var me = (await own.NewTeamAsync()).Analyst;
        var link = $"/account/reset-password?token={await own.NewResetTokenAsync(me.Email)}";

        var (exitCode, output, _) = await own.RunAsync("end-sign-ins");

        Assert.Equal((0, "Sign-ins ended: 3\n", false), (exitCode, output, await me.IsSignedInAsync()));
        await using var restarted = own.NewInstance();
        Assert.Equal(HttpStatusCode.NotFound, (await restarted.SignedOut().GetAsync(link)).StatusCode);
        Assert.True(await restarted.CanSignInAsync(me.Email));
    }
}
