using System.Text;
using Comments.Core;
using Comments.Webhooks;
using Grc.Web.Forms;
using Grc.Web.Tenancy;
using Grc.Web.Tests.Accounts;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Forms;

public class RepeatedFormTests(SharedApp app) : IClassFixture<SharedApp>
{
    /// <summary>Whether the browser took the first answer's cookies before the second click.</summary>
    public static TheoryData<bool> FirstArrives => [false, true];

    [Theory]
    [MemberData(nameof(FirstArrives))]
    public async Task Turning_on_the_authenticator_twice_shows_recovery_codes_that_work(bool firstArrives)
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var browser = await FormBrowser.SignedInAsync(app, me);
        var page = await browser.OpenAsync("/account/authenticator");
        var form = browser.FormIn(page, "Turn on", ("code", Steps.CodeFor(page.Field("key")!)), ("password", Person.Password));

        await browser.SendAsync(form, firstArrives);
        var codes = (await browser.SubmitAsync(form)).Texts("#recovery-codes code");

        Assert.Equal(10, codes.Count);
        Assert.Equal(codes, (await browser.OpenAsync(browser.Address)).Texts("#recovery-codes code"));
        var other = app.SignedOut();
        await other.TrySignInAsync(me.Email);
        await other.PostAsync("/account/second-factor", ("code", codes[0]));
        Assert.True(await other.IsSignedInAsync());
    }

    [Theory]
    [MemberData(nameof(FirstArrives))]
    public async Task Changing_the_password_twice_says_that_it_is_changed_and_stays_signed_in(bool firstArrives)
    {
        var browser = await FormBrowser.SignedInAsync(app, (await app.NewTeamAsync()).Analyst);
        var form = await browser.FormAsync(
            "/account/password", "Change password",
            ("password", Person.Password), ("newPassword", Steps.OtherPassword), ("repeatPassword", Steps.OtherPassword));

        await browser.SendAsync(form, firstArrives);
        var page = await browser.SubmitAsync(form);

        Assert.Equal("/account", browser.Address);
        Assert.StartsWith("Your password is changed", page.Text(".notice"));
    }

    [Theory]
    [MemberData(nameof(FirstArrives))]
    public async Task Accepting_an_invitation_twice_welcomes_the_new_member(bool firstArrives)
    {
        var (team, browser) = (await app.NewTeamAsync(), new FormBrowser(app));
        var form = await JoinFormAsync(team, browser);

        await browser.SendAsync(form, firstArrives);
        var page = await browser.SubmitAsync(form);

        Assert.Equal(("Welcome to Test team.", "New Comer"), (page.Text(".notice"), page.Text(".account-button")));
    }

    [Theory]
    [MemberData(nameof(FirstArrives))]
    public async Task Signing_in_as_somebody_else_twice_signs_in_once(bool firstArrives)
    {
        var team = await app.NewTeamAsync();
        var browser = await FormBrowser.SignedInAsync(app, team.Analyst);
        var form = await browser.SignInFormAsync(team.Admin);

        await browser.SendAsync(form, firstArrives);
        await browser.SubmitAsync(form);

        // This browser, and the one that the team's admin began with.
        Assert.Equal(2, (await browser.OpenAsync("/account")).Texts("#sign-ins h3").Count);
    }

    [Fact]
    public async Task Several_sends_at_once_make_one_token_and_each_shows_it()
    {
        var team = await app.NewTeamAsync();
        var browser = await FormBrowser.SignedInAsync(app, team.Analyst);
        var form = await browser.FormAsync("/account/tokens", "Make token", ("name", "Scanner"));

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => browser.SendAsync(form, takesCookies: false))));
        var token = (await browser.SubmitAsync(form)).Text("#token");

        Assert.All(answers, answer => Assert.Equal("/account/tokens", answer.Location()));
        Assert.Equal(1, await team.InDbAsync(db => db.ApiTokens.CountAsync()));
        await team.WithToken(token).GetAsync($"{team.Api()}/threads").JsonAsync();
    }

    [Fact]
    public async Task The_modules_forms_are_guarded_too_and_a_new_page_acts_anew()
    {
        var team = await app.NewTeamAsync();
        var paused = new Webhook { TenantId = team.Slug, Url = "http://localhost/unused" };
        await team.SaveAsync(paused);
        var browser = await FormBrowser.SignedInAsync(app, team.Admin);
        var form = await browser.FormAsync($"{team.Root}/comments/webhooks/{paused.Id}", "Make a new secret");

        var (first, second) = (await browser.SubmitAsync(form), await browser.SubmitAsync(form));

        Assert.StartsWith("whsec_", first.Text("#cm-secret"));
        Assert.Equal(first.Text("#cm-secret"), second.Text("#cm-secret"));
        Assert.Equal(1, await team.InDbAsync(db => db.Set<LogEntry>().CountAsync()));
        var third = await browser.SubmitAsync(browser.FormIn(second, "Make a new secret"));
        Assert.NotEqual(first.Text("#cm-secret"), third.Text("#cm-secret"));
    }

    [Fact]
    public async Task A_refused_form_can_be_corrected_or_sent_again_as_it_is()
    {
        var team = await app.NewTeamAsync();
        var taken = await team.AddRecordAsync("POL-1");
        var browser = await FormBrowser.SignedInAsync(app, team.Analyst);
        var page = await browser.OpenAsync($"{team.Root}/records/new");
        FilledForm Form(string reference) => browser.FormIn(page, "Create record", ("reference", reference), ("title", "New"));
        var (clashing, corrected) = (Form("POL-1"), Form("POL-2"));

        Assert.False((await browser.SendAsync(clashing)).StatusCode < HttpStatusCode.BadRequest);
        await browser.SubmitAsync(corrected);
        await team.InDbAsync(db => db.Records.Where(record => record.Id == taken).ExecuteDeleteAsync());
        await browser.SubmitAsync(clashing);

        Assert.Equal(2, await team.InDbAsync(db => db.Records.CountAsync(record => record.Title == "New")));
    }

    [Fact]
    public async Task A_repeat_from_another_browser_or_sign_in_gets_nothing()
    {
        var (team, newcomer, stranger) = (await app.NewTeamAsync(), new FormBrowser(app), new FormBrowser(app));
        var joining = await JoinFormAsync(team, newcomer);
        await newcomer.SubmitAsync(joining);
        var making = await newcomer.FormAsync("/account/tokens", "Make token", ("name", "Scanner"));
        await newcomer.SubmitAsync(making);
        await stranger.OpenAsync("/account/login");

        await stranger.SendAsync(joining).RefusedAsync(HttpStatusCode.BadRequest);
        Assert.Contains("/account/login", (await stranger.GetAsync("/account")).Location());

        await newcomer.SignOutAsync();
        await newcomer.SendAsync(making).RefusedAsync(HttpStatusCode.Unauthorized);
        await newcomer.SignInAsync(team.Analyst);
        await newcomer.SendAsync(making).RefusedAsync(HttpStatusCode.BadRequest);
        Assert.Null((await newcomer.OpenAsync("/account/tokens")).QuerySelector("#token"));
    }

    [Fact]
    public async Task A_form_that_was_done_under_an_earlier_sign_in_is_not_done_again()
    {
        var team = await app.NewTeamAsync();
        var browser = await FormBrowser.SignedInAsync(app, team.Analyst);
        var form = await browser.FormAsync("/account/tokens", "Make token", ("name", "Scanner"));
        await browser.SubmitAsync(form);
        await browser.SignInAsync(team.Analyst);

        var page = await browser.SendAsync(form).RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal("That form was already sent", page.Text("h1"));
        Assert.Equal(1, await team.InDbAsync(db => db.ApiTokens.CountAsync()));
    }

    [Fact]
    public async Task The_page_of_new_links_is_only_for_its_sign_in_while_that_is_an_admin()
    {
        var team = await app.NewTeamAsync();
        var (browser, elsewhere) =
            (await FormBrowser.SignedInAsync(app, team.Admin), await FormBrowser.SignedInAsync(app, team.Admin));
        await browser.SubmitAsync(await InviteFormAsync(team, browser));
        var address = browser.Address;
        Task MakeAsync(Role role) => team.InDbAsync(db => db.Members.Where(member => member.Id == team.Admin.MemberId)
            .ExecuteUpdateAsync(set => set.SetProperty(member => member.Role, role)));

        await elsewhere.GetAsync(address).RefusedAsync(HttpStatusCode.NotFound);
        await MakeAsync(Role.Analyst);
        await browser.GetAsync(address).RefusedAsync(HttpStatusCode.NotFound);
        await MakeAsync(Role.Admin);
        Assert.Equal("2 of 2 invited", (await browser.OpenAsync(address)).Text("h1"));
        await browser.SignInAsync(team.Admin);
        await browser.GetAsync(address).RefusedAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task An_abandoned_form_finishes_and_another_instance_shows_its_outcome_until_that_expires()
    {
        await using var first = new GrcApp();
        var team = await first.NewTeamAsync();
        await using var second = first.NewInstance();
        var browser = await FormBrowser.SignedInAsync(first, team.Admin);
        var library = await browser.FormAsync($"{team.Root}/libraries/new", "Create library", ("name", "Baseline"));
        var submissions = () => team.InDbAsync(db => db.Set<FormSubmission>().ToListAsync());

        Task<HttpResponseMessage> repeat;
        using (await first.Services.GetRequiredService<ChangeQueue>().WaitAsync(team.Slug, default))
        {
            using var click = new CancellationTokenSource();
            var abandoned = browser.SendAsync(library, cancellationToken: click.Token);
            while (!abandoned.IsCompleted && !(await submissions()).Exists(row => row.Outcome is null))
            {
                await Task.Delay(10);
            }

            await click.CancelAsync();
            browser.App = second;

            // As if the first instance had been killed.
            second.Clock.Advance(TimeSpan.FromMinutes(1));
            var unknown = await browser.SendAsync(library).RefusedAsync(HttpStatusCode.Conflict);
            Assert.Contains("It has not finished", unknown.Text("main"));
            second.Clock.Reset();
            repeat = browser.SendAsync(library);
        }

        Assert.Equal("Baseline", (await browser.FollowAsync(await repeat)).Text("h1"));
        Assert.Equal(1, await team.InDbAsync(db => db.Libraries.CountAsync()));

        var links = (await browser.SubmitAsync(await InviteFormAsync(team, browser))).Texts("code");
        var (address, rows) = (browser.Address, await submissions());
        Assert.Equal(links, (await browser.OpenAsync(address)).Texts("code"));
        Assert.All(rows, row => Assert.DoesNotMatch("invitation|Location", Encoding.Latin1.GetString(row.Outcome!)));

        second.Clock.Advance(TimeSpan.FromMinutes(FormSubmission.LifetimeMinutes + 1));
        Assert.Contains("changed nothing", (await browser.GetAsync(address).RefusedAsync(HttpStatusCode.NotFound)).Text("main"));
        await first.SignedOut().PageAsync(links[0]);
        await browser.SignInAsync(team.Admin);
        Assert.Single(await submissions());
    }

    private static Task<FilledForm> InviteFormAsync(Team team, FormBrowser browser) =>
        browser.FormAsync($"{team.Root}/members/invitations", "Invite", ("email", "a@new.test, b@new.test"));

    private static async Task<FilledForm> JoinFormAsync(Team team, FormBrowser browser) => await browser.FormAsync(
        $"/account/invitation?token={await team.InviteAsync(Steps.NewAddress())}", "Accept invitation",
        ("name", "New Comer"), ("newPassword", Person.Password), ("repeatPassword", Person.Password));
}
