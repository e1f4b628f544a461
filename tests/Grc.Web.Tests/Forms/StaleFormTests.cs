using Comments.Webhooks;
using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Forms;

public class StaleFormTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Signing_out_from_a_stale_page_signs_out(bool asSomebodyElse)
    {
        var team = await app.NewTeamAsync();
        var browser = await FormBrowser.SignedInAsync(app, team.Analyst);
        var stale = await browser.FormAsync("/account", "Sign out");
        await (asSomebodyElse ? browser.SignInAsync(team.Admin) : browser.SignOutAsync());

        var page = await browser.SubmitAsync(stale);

        Assert.Equal(("Sign in", ""), (page.Text("h1"), page.Text(".account-button")));
    }

    [Fact]
    public async Task Signing_in_from_a_stale_page_signs_in_unless_it_is_another_sites()
    {
        var (team, browser) = (await app.NewTeamAsync(), new FormBrowser(app));
        var stale = await browser.SignInFormAsync(team.Admin);
        await browser.SignInAsync(team.Analyst);

        var forged = await browser.SendAsync(stale, site: "same-site").RefusedAsync(HttpStatusCode.BadRequest);
        var unproven = await browser.SendAsync(stale, site: null).RefusedAsync(HttpStatusCode.BadRequest);

        Assert.DoesNotContain(team.Admin.Email, forged.Text("main"));
        Assert.Equal("Open the form again", unproven.Text("main a"));
        Assert.Equal(team.Admin.Name, (await browser.SubmitAsync(stale)).Text(".account-button"));
    }

    [Fact]
    public async Task Revoking_a_token_with_a_stale_form_is_offered_again()
    {
        var (team, browser, revoke) = await RevokeFormAsync();
        browser.Cookies.GetAllCookies().Single(cookie => cookie.Name.Contains("Antiforgery")).Expired = true;

        var page = await browser.SendAsync(revoke).RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Equal("The token is revoked.", (await browser.SubmitAsync(browser.FormIn(page, "Send again"))).Text(".notice"));
        Assert.False(await team.InDbAsync(db => db.ApiTokens.AnyAsync()));
    }

    [Fact]
    public async Task Revoking_a_token_that_another_tab_has_revoked_says_so()
    {
        var (team, browser, revoke) = await RevokeFormAsync();
        var id = await team.InDbAsync(db => db.ApiTokens.Select(token => token.Id).SingleAsync());
        await browser.SubmitAsync(await browser.FormAsync("/account/tokens", "Revoke"));

        Assert.Contains("already been revoked", await (await browser.SendAsync(revoke)).TextAsync(HttpStatusCode.NotFound));
        var byAdmin = await team.Admin.PostAsync($"{team.Root}/tokens/revoke", ("id", id));
        Assert.Contains("already been revoked", await byAdmin.TextAsync(HttpStatusCode.NotFound));
    }

    [Fact]
    public async Task Revoking_a_token_after_the_sign_in_ended_says_so_and_returns_to_the_tokens()
    {
        var (team, browser, revoke) = await RevokeFormAsync();
        await browser.SignOutAsync();

        var signIn = await browser.SubmitAsync(revoke);
        var tokens = await browser.SubmitAsync(
            browser.FormIn(signIn, "Sign in", ("email", team.Analyst.Email), ("password", Person.Password)));
        await browser.SubmitAsync(browser.FormIn(tokens, "Revoke"));

        Assert.Contains("nothing was changed", signIn.Text(".notice"));
        Assert.False(await team.InDbAsync(db => db.ApiTokens.AnyAsync()));
    }

    [Fact]
    public async Task Every_account_form_returns_to_a_page_after_signing_in()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        foreach (var route in Access.AccessMatrix.SignedIn.Where(route => route.StartsWith("POST", StringComparison.Ordinal)))
        {
            var signIn = (await app.SignedOut().PostAsync($"/{route[5..]}")).Location();

            var returned = await me.GetAsync(Uri.UnescapeDataString(signIn.Split('=')[1]));

            // Without single sign-on, its page does not exist.
            Assert.True(returned.IsSuccessStatusCode || route.Contains("identity"), $"{route}: {returned.StatusCode}");
        }
    }

    [Fact]
    public async Task Text_typed_before_the_sign_in_ended_is_saved_by_one_press_after_signing_in()
    {
        var me = (await app.NewTeamAsync()).Analyst;
        var browser = await FormBrowser.SignedInAsync(app, me);
        var rename = await browser.FormAsync("/account", "Save name", ("name", "Ana Renamed"));
        await browser.SignOutAsync();

        var again = browser.FormIn(await browser.SendAsync(rename).RefusedAsync(HttpStatusCode.Unauthorized), "Send again");
        await browser.SignInAsync(me);

        Assert.Equal("Ana Renamed", (await browser.SubmitAsync(again)).Text(".account-button"));
    }

    [Fact]
    public async Task A_stale_form_with_a_password_leads_back_to_that_form()
    {
        var (team, browser) = (await app.NewTeamAsync(), new FormBrowser(app));
        var link = $"/account/reset-password?token={await app.NewResetTokenAsync(team.Admin.Email)}";
        var stale = await browser.FormAsync(link, "Set password", ("newPassword", Steps.OtherPassword));
        await browser.SignInAsync(team.Analyst);

        var page = await browser.SendAsync(stale).RefusedAsync(HttpStatusCode.BadRequest);

        Assert.DoesNotContain(Steps.OtherPassword, page.DocumentElement.OuterHtml);
        var form = await browser.OpenAsync(page.QuerySelector("main a")!.GetAttribute("href")!);
        Assert.Equal("Choose a new password", form.Text("h1"));
    }

    [Theory]
    [InlineData(HttpStatusCode.BadRequest)]
    [InlineData(HttpStatusCode.Unauthorized)]
    public async Task The_modules_plain_forms_are_offered_again_but_not_to_another_site(HttpStatusCode status)
    {
        var team = await app.NewTeamAsync();
        var second = await team.AddMemberAsync("second", "Second Admin", Grc.Web.Tenancy.Role.Admin);
        var paused = new Webhook { TenantId = team.Slug, Url = "http://localhost/unused" };
        await team.SaveAsync(paused);
        var browser = await FormBrowser.SignedInAsync(app, team.Admin);
        var stale = await browser.FormAsync($"{team.Root}/comments/webhooks/{paused.Id}", "Make a new secret");
        await (status == HttpStatusCode.BadRequest ? browser.SignInAsync(second) : browser.SignOutAsync());

        var forged = await browser.SendAsync(stale, site: "cross-site").RefusedAsync(status);
        var again = browser.FormIn(await browser.SendAsync(stale).RefusedAsync(status), "Send again");
        await browser.SignInAsync(status == HttpStatusCode.BadRequest ? second : team.Admin);

        Assert.Null(forged.QuerySelector("main button"));
        Assert.StartsWith("whsec_", (await browser.SubmitAsync(again)).Text("#cm-secret"));
    }

    private async Task<(Team, FormBrowser, FilledForm)> RevokeFormAsync()
    {
        var team = await app.NewTeamAsync();
        await team.ScriptAsync(team.Analyst);
        var browser = await FormBrowser.SignedInAsync(app, team.Analyst);
        return (team, browser, await browser.FormAsync("/account/tokens", "Revoke"));
    }
}
