using System.Security.Claims;
using Grc.Web.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Accounts;

public sealed class SingleSignOnTests : IAsyncLifetime
{
    private static readonly HttpClient Network = new(new HttpClientHandler { AllowAutoRedirect = false });

    private GrcApp App { get; } = new();

    private LoopbackProvider Provider { get; } = new() { User = ("subject-1", "Pat Provided", "pat@provider.test") };

    public Task InitializeAsync() => Provider.ServeAsync(App);

    public async Task DisposeAsync()
    {
        await App.DisposeAsync();
        await Provider.DisposeAsync();
    }

    [Fact]
    public async Task Accepting_an_invitation_links_the_identity_and_it_signs_in_from_then_on()
    {
        var team = await App.NewTeamAsync();
        var email = Steps.NewAddress();

        Assert.Equal($"{team.Root}/records", (await JoinAsync(await team.InviteAsync(email))).Location());

        var account = await App.AccountAsync(email);
        Assert.Equal(("Pat Provided", null), (account!.Name, account.PasswordHash));
        var browser = App.SignedOut();
        Assert.Equal(
            $"{team.Root}/members?a=1&b=2", (await SignInAsync(browser, $"{team.Root}/members?a=1&b=2")).Location());
        await browser.PageAsync($"{team.Root}/members");
        await browser.PostAsync("/account/identity/remove", ("password", ""));
        Assert.Equal(1, await CountLinksAsync());
    }

    [Fact]
    public async Task A_matching_address_alone_opens_neither_an_account_nor_an_invitation()
    {
        var team = await App.NewTeamAsync();
        var invited = Steps.NewAddress();
        await team.InviteAsync(invited);

        foreach (var email in new[] { team.Admin.Email, invited })
        {
            Provider.User = ("stranger", "Stranger", email);
            var browser = App.SignedOut();
            Assert.Contains(
                "No account here is linked", await (await SignInAsync(browser)).TextAsync(HttpStatusCode.Forbidden));
            Assert.False(await browser.IsSignedInAsync());
        }

        Assert.Equal(0, await CountLinksAsync());
    }

    [Fact]
    public async Task An_invitation_cannot_link_an_identity_to_an_account_that_exists()
    {
        var (ours, theirs) = (await App.NewTeamAsync(), await App.NewTeamAsync());
        var email = Steps.NewAddress();
        var (token, browser) = (await ours.InviteAsync(email), App.SignedOut());
        var setOut = await browser.PostAsync("/account/invitation/single-sign-on", ("token", token));
        await App.SignedOut().AcceptAsync(await theirs.InviteAsync(email));

        Assert.Contains(
            "Sign in to accept", await (await ComeBackAsync(browser, setOut)).TextAsync(HttpStatusCode.Forbidden));

        Assert.False(await browser.IsSignedInAsync());
        Assert.Equal(0, await CountLinksAsync());
    }

    [Fact]
    public async Task The_operators_reset_gives_an_address_back_from_somebody_who_joined_under_it()
    {
        var (theirs, ours, email) = (await App.NewTeamAsync(), await App.NewTeamAsync(), Steps.NewAddress());
        var (squatter, owner) = (App.SignedOut(), App.SignedOut());
        await JoinAsync(await theirs.InviteAsync(email));
        await SignInAsync(squatter);
        Assert.True(await squatter.IsSignedInAsync());
        var token = await ours.InviteAsync(email);
        Assert.Contains("ask whoever runs the server", (await owner.PageAsync($"/account/invitation?token={token}")).Text("main"));

        await owner.ResetAsync(Steps.TokenIn((await App.RunAsync(["reset-password", email])).Output));
        await owner.TrySignInAsync(email, Steps.OtherPassword);
        await owner.AcceptAsync(token);

        await owner.PageAsync($"{ours.Root}/members");
        Assert.False(await squatter.IsSignedInAsync());
        Assert.Equal(HttpStatusCode.Forbidden, (await SignInAsync(App.SignedOut())).StatusCode);
    }

    [Fact]
    public async Task Linking_and_unlinking_need_the_password_and_the_subject_must_match_exactly()
    {
        var me = (await App.NewTeamAsync()).Analyst;
        Assert.Equal(
            HttpStatusCode.BadRequest, (await me.PostAsync("/account/identity", ("password", "wrong"))).StatusCode);

        Assert.Equal("/account", (await LinkAsync(me)).Location());

        await me.PostAsync("/account/identity/remove", ("password", "wrong"));
        Assert.Equal("/", (await SignInAsync(App.SignedOut())).Location());
        Provider.User = ("SUBJECT-1", "Somebody Else", me.Email);
        Assert.Equal(HttpStatusCode.Forbidden, (await SignInAsync(App.SignedOut())).StatusCode);
        await me.PostAsync("/account/identity/remove", ("password", Person.Password));
        Assert.Equal(0, await CountLinksAsync());
    }

    [Fact]
    public async Task The_same_subject_from_another_issuer_is_somebody_else()
    {
        await LinkAsync((await App.NewTeamAsync()).Analyst);
        await using var moved = App.NewInstance();
        await using var other = new LoopbackProvider { User = Provider.User };
        await other.ServeAsync(moved);

        Assert.Equal(HttpStatusCode.Forbidden, (await SignInAsync(moved.SignedOut())).StatusCode);
    }

    [Fact]
    public async Task An_identity_belongs_to_one_account()
    {
        var team = await App.NewTeamAsync();
        await LinkAsync(team.Analyst);
        var email = Steps.NewAddress();

        Assert.Equal(HttpStatusCode.Conflict, (await LinkAsync(team.Admin)).StatusCode);
        Assert.Contains(
            team.Analyst.Email, await (await JoinAsync(await team.InviteAsync(email))).TextAsync(
                HttpStatusCode.Conflict));

        Assert.Equal(1, await CountLinksAsync());
        Assert.Null(await App.AccountAsync(email));
    }

    [Fact]
    public async Task A_trip_made_to_sign_in_cannot_be_used_to_link_without_the_password()
    {
        var me = (await App.NewTeamAsync()).Analyst;
        await ToProviderAndBackAsync(me, await me.PostAsync("/account/single-sign-on"));

        Assert.Equal(HttpStatusCode.BadRequest, (await me.GetAsync("/account/identity/finish")).StatusCode);
        Assert.Equal(0, await CountLinksAsync());
    }

    [Fact]
    public async Task The_authenticator_is_still_asked_for_and_a_password_reset_unlinks()
    {
        var me = (await App.NewTeamAsync()).Analyst;
        await LinkAsync(me);
        await me.TurnOnAuthenticatorAsync();
        var browser = App.SignedOut();

        Assert.Equal("/account/second-factor?returnUrl=%2Faccount", (await SignInAsync(browser, "/account")).Location());
        Assert.False(await browser.IsSignedInAsync());

        await browser.ResetAsync(await App.NewResetTokenAsync(me.Email));
        Assert.Equal(HttpStatusCode.Forbidden, (await SignInAsync(App.SignedOut())).StatusCode);
    }

    [Fact]
    public async Task A_refusal_and_an_answer_meant_for_another_browser_sign_nobody_in()
    {
        await LinkAsync((await App.NewTeamAsync()).Analyst);
        var browser = App.SignedOut();

        var stolen = await ComeBackAsync(browser, await App.SignedOut().PostAsync("/account/single-sign-on"));
        Provider.User = null;
        var refused = await SignInAsync(browser, "/account");

        Assert.Contains("did not finish", await stolen.TextAsync(HttpStatusCode.BadRequest));
        Assert.Contains("did not finish", await refused.TextAsync(HttpStatusCode.BadRequest));
        Assert.NotNull((await refused.HtmlAsync()).QuerySelector("a[href='/account/login?returnUrl=%2Faccount']"));
        Assert.False(await browser.IsSignedInAsync());
    }

    [Fact]
    public async Task With_the_provider_down_the_page_says_so_and_passwords_still_work()
    {
        await Provider.StopAsync();
        var team = await App.NewTeamAsync();

        var response = await App.SignedOut().PostAsync("/account/single-sign-on");

        Assert.Contains("cannot be reached", await response.TextAsync(HttpStatusCode.ServiceUnavailable));
        Assert.True(await App.CanSignInAsync(team.Analyst.Email));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_strangers_wrong_passwords_lock_the_password_and_not_single_sign_on(bool withAuthenticator)
    {
        var me = (await App.NewTeamAsync()).Analyst;
        await LinkAsync(me);
        var codes = withAuthenticator ? (await me.TurnOnAuthenticatorAsync()).RecoveryCodes : null;
        for (var guess = 0; guess < 5; guess++)
        {
            await App.SignedOut().TrySignInAsync(me.Email, "a wrong guess");
        }

        var browser = App.SignedOut();
        await SignInAsync(browser);
        await (codes is null ? Task.CompletedTask : browser.PostAsync("/account/second-factor", ("code", codes[0])));

        Assert.True(await browser.IsSignedInAsync());
        Assert.Equal(HttpStatusCode.BadRequest, (await App.SignedOut().TrySignInAsync(me.Email)).StatusCode);
    }

    [Fact]
    public async Task Two_hundred_groups_make_no_header_that_a_proxy_would_refuse()
    {
        await LinkAsync((await App.NewTeamAsync()).Analyst);
        Provider.MoreClaims.AddRange(Enumerable.Range(0, 200).Select(_ => new Claim("groups", $"{Guid.NewGuid()}")));
        var browser = App.SignedOut();

        var back = await ToProviderAndBackAsync(browser, await browser.PostAsync("/account/single-sign-on"));
        var finished = await browser.GetAsync(back.Location());

        Assert.All([back, finished], response => Assert.InRange($"{response.Headers}".Length, 1, 3000));
        Assert.True(await browser.IsSignedInAsync());
    }

    [Theory]
    [InlineData(false, "Pat Provided")]
    [InlineData(true, "pat")]
    public async Task A_name_that_only_the_user_info_address_gives_is_used_and_its_failure_stops_nobody(
        bool fails, string name)
    {
        (Provider.KeepsNameOutOfToken, Provider.UserInfoFails) = (true, fails);

        (await JoinAsync(await (await App.NewTeamAsync()).InviteAsync("pat@example.test"))).Location();

        Assert.Equal(name, (await App.AccountAsync("pat@example.test"))!.Name);
    }

    [Fact]
    public async Task An_object_id_from_the_issuers_own_directory_outlives_a_change_of_subject()
    {
        await LinkAsync((await App.NewTeamAsync()).Analyst);
        async Task<HttpStatusCode> AsAsync(string subject, string objectId, string directory)
        {
            Provider.User = (subject, "Pat", "pat@provider.test");
            Provider.MoreClaims.Clear();
            Provider.MoreClaims.AddRange([new("oid", objectId), new("tid", directory)]);
            return (await SignInAsync(App.SignedOut())).StatusCode;
        }

        // At Entra the issuer holds the directory's id. Here it holds only the host.
        var own = new Uri(Provider.Address).Authority;
        Assert.Equal(HttpStatusCode.Redirect, await AsAsync("subject-1", "pat", own));
        Assert.Equal(HttpStatusCode.Redirect, await AsAsync("for another client", "pat", own));
        Assert.Equal(HttpStatusCode.Forbidden, await AsAsync("stranger", "somebody else", own));
        Assert.Equal(HttpStatusCode.Forbidden, await AsAsync("stranger", "pat", "another directory"));
        Assert.Equal(1, await CountLinksAsync());
    }

    private static async Task<HttpResponseMessage> ToProviderAndBackAsync(Person browser, HttpResponseMessage setOut) =>
        await browser.GetAsync((await Network.GetAsync(setOut.Location())).Location());

    private static async Task<HttpResponseMessage> ComeBackAsync(Person browser, HttpResponseMessage setOut)
    {
        browser.ForgetToken();
        return await browser.GetAsync((await ToProviderAndBackAsync(browser, setOut)).Location());
    }

    private static async Task<HttpResponseMessage> SignInAsync(Person browser, string? returnUrl = null) =>
        await ComeBackAsync(browser, await browser.PostAsync("/account/single-sign-on", ("returnUrl", returnUrl)));

    private static async Task<HttpResponseMessage> LinkAsync(Person person) =>
        await ComeBackAsync(person, await person.PostAsync("/account/identity", ("password", Person.Password)));

    private async Task<HttpResponseMessage> JoinAsync(string token)
    {
        var browser = App.SignedOut();
        return await ComeBackAsync(
            browser, await browser.PostAsync("/account/invitation/single-sign-on", ("token", token)));
    }

    private Task<int> CountLinksAsync() =>
        App.InScopeAsync(null, services => services.GetRequiredService<GrcDb>().UserLogins.CountAsync());
}
