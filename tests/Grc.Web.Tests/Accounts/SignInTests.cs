using Grc.Web.Accounts;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public class SignInTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("/t/acme/comments/7?x=1", "/t/acme/comments/7?x=1")]
    [InlineData("https://elsewhere.test/", "/")]
    [InlineData("//elsewhere.test/", "/")]
    [InlineData("/\\elsewhere.test", "/")]
    [InlineData("/café", "/")]
    [InlineData("/a\r\nSet-Cookie: b", "/")]
    public async Task Signing_in_returns_only_to_an_address_of_this_app(string returnUrl, string expected)
    {
        var team = await app.NewTeamAsync();

        var response = await app.SignedOut()
            .TrySignInAsync($" {team.Analyst.Email.ToUpperInvariant()} ", returnUrl: returnUrl);

        Assert.Equal(expected, response.Location());
    }

    [Fact]
    public async Task Every_failure_reads_the_same_and_keeps_the_address_but_not_the_password()
    {
        var team = await app.NewTeamAsync();
        await FailAsync(team.Colleague, times: 5);
        var pages = new HashSet<string>();

        foreach (var (email, password) in new[]
        {
            (team.Analyst.Email, "wrong"), (team.Analyst.Email, ""), (team.Colleague.Email, Person.Password),
            ("nobody@example.test", "wrong"), ("\"><b>", "wrong"),
        })
        {
            var browser = app.SignedOut();
            var response = await browser.TrySignInAsync(email, password, "/account");
            pages.Add(await response.TextAsync(HttpStatusCode.BadRequest));
            var page = await response.HtmlAsync();
            Assert.Equal(email, page.QuerySelector("[name=email]")!.GetAttribute("value"));
            Assert.Equal("/account", page.QuerySelector("[name=returnUrl]")!.GetAttribute("value"));
            Assert.Null(page.QuerySelector("[name=password]")!.GetAttribute("value"));
            Assert.False(await browser.IsSignedInAsync());
        }

        Assert.Contains("were not accepted", Assert.Single(pages));
    }

    [Fact]
    public async Task Five_wrong_passwords_lock_new_sign_ins_for_fifteen_minutes()
    {
        var team = await app.NewTeamAsync();
        await FailAsync(team.Analyst, times: 4);
        Assert.True(await app.CanSignInAsync(team.Analyst.Email));

        await FailAsync(team.Analyst, times: 5);

        Assert.False(await app.CanSignInAsync(team.Analyst.Email));
        Assert.True(await team.Analyst.IsSignedInAsync());
        var lockedFor = (await app.AccountAsync(team.Analyst.Email))!.LockoutEnd - DateTimeOffset.UtcNow;
        Assert.InRange(lockedFor!.Value.TotalMinutes, 10, 15);
    }

    [Fact]
    public async Task Wrong_passwords_sent_together_are_each_counted()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var browsers = Enumerable.Range(0, 5).Select(_ => app.SignedOut()).ToList();
        await Task.WhenAll(browsers.Select(browser => browser.TokenAsync()));

        await Task.WhenAll(browsers.Select(browser => Task.Run(() => browser.TrySignInAsync(me.Email, "wrong"))));

        Assert.False(await app.CanSignInAsync(me.Email));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_demo_account_signs_in_and_is_advertised_only_while_the_demo_is_on(bool demo)
    {
        await using var own = new GrcApp { Settings = { ["Demo"] = demo.ToString() } };
        var email = Steps.NewAddress();
        await own.InScopeAsync(null, services => services.GetRequiredService<UserManager<Account>>()
            .CreateAsync(new() { UserName = email, Email = email, Name = "Made Up", IsDemo = true }, Person.Password));

        var response = await own.SignedOut().TrySignInAsync(email);

        Assert.Equal(demo ? HttpStatusCode.Redirect : HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Equal(
            demo, (await own.SignedOut().PageAsync("/account/login")).Body!.TextContent.Contains("demo-password"));
    }

    [Fact]
    public async Task Signing_out_ends_the_sign_in_and_clears_the_drafts()
    {
        var team = await app.NewTeamAsync();

        var response = await team.Analyst.PostAsync("/account/logout");

        Assert.Equal("/account/login", response.Location());
        Assert.Equal(["\"storage\""], response.Headers.GetValues("Clear-Site-Data"));
        Assert.False(await team.Analyst.IsSignedInAsync());
    }

    [Fact]
    public async Task Guesses_of_every_kind_share_one_limit_and_past_it_nothing_is_checked()
    {
        await using var own = new GrcApp { Settings = { ["SignIn:AttemptsPerMinute"] = "8" } };
        var team = await own.NewTeamAsync();
        var browser = own.SignedOut();
        await browser.GetAsync("/account/invitation?token=guess");
        await browser.ResetAsync("guess");
        await browser.PostAsync("/account/second-factor", ("code", "123456"));
        await browser.PostAsync("/account/forgot-password", ("email", team.Admin.Email));
        Assert.Equal(
            HttpStatusCode.BadRequest, (await team.Admin.PostAsync(
                "/account/password", ("password", "guess"))).StatusCode);

        var response = await browser.TrySignInAsync(team.Analyst.Email);

        Assert.Contains("Wait a minute", await response.TextAsync(HttpStatusCode.TooManyRequests));
        Assert.NotNull(response.Headers.RetryAfter);
        Assert.False(await browser.IsSignedInAsync());
        await team.Analyst.PageAsync($"{team.Root}/members");
    }

    private async Task FailAsync(Person person, int times)
    {
        for (var i = 0; i < times; i++)
        {
            await app.SignedOut().TrySignInAsync(person.Email, "wrong");
        }
    }
}
