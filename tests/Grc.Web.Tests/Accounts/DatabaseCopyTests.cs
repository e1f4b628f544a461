using System.Security.Claims;
using Comments.Mail;
using Grc.Web.Accounts;
using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Grc.Web.Tests.Accounts;

/// <summary>Each copy has the live app's keys too, which is the most that any settings can give away.</summary>
public sealed class DatabaseCopyTests(SharedApp live) : IClassFixture<SharedApp>, IDisposable
{
    private static readonly string SignInScheme = IdentityConstants.ApplicationScheme;

    public void Dispose() => live.Clock.Reset();

    [SkippableFact]
    public async Task The_links_and_tokens_that_commands_print_for_a_copy_work_there_and_not_on_the_live_app()
    {
        var team = await live.NewTeamAsync();
        await using var copy = await live.RestoreElsewhereAsync();

        var link = Steps.TokenIn((await copy.RunAsync("reset-password", team.Admin.Email)).Output);
        var token = (await copy.RunAsync("create-token", team.Admin.Email, "--tenant", team.Slug, "--name", "ci")).Output.Trim();

        Assert.Equal(HttpStatusCode.NotFound, (await live.SignedOut().ResetAsync(link)).StatusCode);
        Assert.True(await live.CanSignInAsync(team.Admin.Email));
        Assert.Equal((HttpStatusCode.Unauthorized, HttpStatusCode.OK), (await CallApiAsync(live), await CallApiAsync(copy)));
        Assert.Equal("/account/login", (await copy.SignedOut().ResetAsync(link)).Location());

        async Task<HttpStatusCode> CallApiAsync(GrcApp app)
        {
            var client = app.NewClient();
            client.DefaultRequestHeaders.Authorization = new("Bearer", token);
            return (await client.GetAsync($"{team.Root}/api/v1/threads")).StatusCode;
        }
    }

    [SkippableFact]
    public async Task No_cookie_that_is_made_from_a_copy_signs_in_or_skips_a_step_on_the_live_app()
    {
        var team = await live.NewTeamAsync();
        await team.Admin.TurnOnAuthenticatorAsync();
        var half = CookieIn(await live.SignedOut().TrySignInAsync(team.Admin.Email), IdentityConstants.TwoFactorUserIdScheme);
        await using var copy = await live.RestoreElsewhereAsync();
        var admin = (await copy.AccountAsync(team.Admin.Email))!;
        var rowId = await copy.InScopeAsync(null, services => services.GetRequiredService<GrcDb>().SignIns
            .Where(signIn => signIn.AccountId == admin.Id).Select(signIn => signIn.Id).SingleAsync());
        Claim[] claims = [new(ClaimTypes.Name, admin.Id), .. ClaimsOf(admin)];

        var signIn = Mint(copy, SignInScheme, Ticket(SignInScheme, claims, ("sign-in", rowId)));
        var step = IdentityConstants.TwoFactorUserIdScheme;
        var secondStep = Mint(copy, step, Ticket(step, claims, ("stamp", admin.SecurityStamp)));
        var remember = IdentityConstants.TwoFactorRememberMeScheme;
        var remembered = BrowserWith(live, Mint(copy, remember, Ticket(remember, claims)));

        Assert.False(await BrowserWith(live, signIn).IsSignedInAsync());
        await BrowserWith(live, half).PageAsync("/account/second-factor");
        await BrowserWith(copy, secondStep).PageAsync("/account/second-factor");
        Assert.Equal(HttpStatusCode.BadRequest, (await BrowserWith(live, secondStep).GetAsync("/account/second-factor")).StatusCode);
        Assert.StartsWith("/account/second-factor", (await remembered.TrySignInAsync(team.Admin.Email)).Location());
    }

    [SkippableFact]
    public async Task A_members_own_cookie_cannot_be_rewritten_to_be_somebody_elses_or_to_outlive_its_sign_in()
    {
        var team = await live.NewTeamAsync();
        var own = CookieIn(await live.SignedOut().TrySignInAsync(team.Analyst.Email), SignInScheme);
        await using var copy = await live.RestoreElsewhereAsync();
        var secret = Options(copy, SignInScheme).TicketDataFormat.Unprotect(own.Split('=')[1])!.Properties.GetString("sign-in");
        Task<bool> OpensAsync(params Claim[] claims) =>
            BrowserWith(live, Mint(copy, SignInScheme, Ticket(SignInScheme, claims, ("sign-in", secret)))).IsSignedInAsync();
        var analyst = ClaimsOf((await copy.AccountAsync(team.Analyst.Email))!);
        var admin = ClaimsOf((await copy.AccountAsync(team.Admin.Email))!);
        Assert.True(await OpensAsync(analyst));

        Assert.False(await OpensAsync(admin[0], analyst[1]));
        live.Clock.Advance(TimeSpan.FromHours(13));
        Assert.False(await OpensAsync(analyst));
        live.Clock.Reset();
        await live.SignedOut().ResetAsync(await live.NewResetTokenAsync(team.Analyst.Email));
        Assert.False(await OpensAsync(ClaimsOf((await live.AccountAsync(team.Analyst.Email))!)));
    }

    [SkippableFact]
    public async Task Neither_the_cookie_nor_the_state_of_single_sign_on_can_be_made_from_a_copy()
    {
        await using var provider = new LoopbackProvider();
        await using var app = new GrcApp();
        await provider.ServeAsync(app);
        var admin = (await app.AccountAsync((await app.NewTeamAsync()).Admin.Email))!;
        await app.InScopeAsync(null, services =>
        {
            var db = services.GetRequiredService<GrcDb>();
            db.UserLogins.Add(new() { LoginProvider = "oidc", ProviderKey = "linked", UserId = admin.Id });
            return db.SaveChangesAsync();
        });
        await using var copy = await app.RestoreElsewhereAsync();

        var scheme = IdentityConstants.ExternalScheme;
        var cookie = Mint(copy, scheme, Ticket(scheme, [], ("purpose", "sign-in"), ("key", "linked")));
        var setOut = await copy.SignedOut().PostAsync("/account/single-sign-on", ("returnUrl", "/from-the-copy"));
        var callback = $"/account/single-sign-on/callback{setOut.Headers.Location!.Query}&error=access_denied";

        Assert.Equal("/", (await BrowserWith(copy, cookie).GetAsync("/account/single-sign-on")).Location());
        Assert.Equal(HttpStatusCode.BadRequest, (await BrowserWith(app, cookie).GetAsync("/account/single-sign-on")).StatusCode);
        Assert.Contains("from-the-copy", (await copy.SignedOut().GetAsync(callback)).Location());
        Assert.Equal("/account/single-sign-on", (await app.SignedOut().GetAsync(callback)).Location());
    }

    [SkippableFact]
    public async Task Nothing_that_a_copy_holds_is_a_recovery_code_or_an_unsubscribe_link()
    {
        var team = await live.NewTeamAsync();
        var codes = (await team.Admin.TurnOnAuthenticatorAsync()).RecoveryCodes;
        Task<string> NewLinkAsync(GrcApp app) => app.InScopeAsync(team.Slug, services =>
            services.GetRequiredService<Unsubscribing>().NewPathAsync($"{team.Admin.MemberId}", CancellationToken.None));
        var mailed = await NewLinkAsync(live);
        await using var copy = await live.RestoreElsewhereAsync();
        var (admin, browser) = ((await copy.AccountAsync(team.Admin.Email))!, live.SignedOut());

        var opened = await copy.InScopeAsync(null, async services =>
        {
            var box = services.GetRequiredService<SecretBox>();
            var tokens = await services.GetRequiredService<GrcDb>().UserTokens.Where(token => token.UserId == admin.Id).ToListAsync();
            return tokens.ConvertAll(token => box.Open(token.Value!, AccountStore.PlaceOf(admin.Id, token.Name)));
        });
        var stored = await copy.InScopeAsync(team.Slug, services =>
            services.GetRequiredService<GrcDb>().Set<UnsubscribeLink>().Select(link => link.TokenHash).SingleAsync());

        Assert.Equal(3, opened.Count);
        Assert.All(codes, code => Assert.DoesNotContain(code, string.Concat(opened)));
        foreach (var link in new[] { await NewLinkAsync(copy), $"{Unsubscribing.Path}?token={stored}" })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await browser.Client.PostAsync(link, null)).StatusCode);
        }

        await browser.PageAsync(mailed);
        live.Clock.Advance(TimeSpan.FromDays(366));
        Assert.Equal(HttpStatusCode.NotFound, (await browser.GetAsync(mailed)).StatusCode);
    }

    private static Claim[] ClaimsOf(Account account) =>
        [new(ClaimTypes.NameIdentifier, account.Id), new(new ClaimsIdentityOptions().SecurityStampClaimType, account.SecurityStamp!)];

    private static AuthenticationTicket Ticket(string scheme, Claim[] claims, params (string Name, string? Value)[] items) => new(
        new(new ClaimsIdentity(claims, scheme)),
        new(items.ToDictionary()) { IssuedUtc = DateTimeOffset.UtcNow, ExpiresUtc = DateTimeOffset.UtcNow.AddDays(30) },
        scheme);

    private static CookieAuthenticationOptions Options(GrcApp app, string scheme) =>
        app.Services.GetRequiredService<IOptionsMonitor<CookieAuthenticationOptions>>().Get(scheme);

    private static string Mint(GrcApp app, string scheme, AuthenticationTicket ticket) =>
        $"{Options(app, scheme).Cookie.Name}={Options(app, scheme).TicketDataFormat.Protect(ticket)}";

    private static Person BrowserWith(GrcApp app, string cookie)
    {
        var browser = app.SignedOut();
        browser.Client.DefaultRequestHeaders.Add("Cookie", cookie);
        return browser;
    }

    private string CookieIn(HttpResponseMessage response, string scheme) => response.Headers.GetValues("Set-Cookie")
        .Single(cookie => cookie.StartsWith($"{Options(live, scheme).Cookie.Name}=", StringComparison.Ordinal)).Split(';')[0];
}
