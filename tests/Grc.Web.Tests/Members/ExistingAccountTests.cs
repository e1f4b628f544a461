using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Members;

public class ExistingAccountTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Somebody_with_an_account_signs_in_to_accept_and_gets_a_switcher()
    {
        var (ours, theirs, browser) = (await app.NewTeamAsync(), await app.NewTeamAsync(), app.SignedOut());
        var token = await ours.InviteAsync(theirs.Analyst.Email);
        var invitation = await browser.PageAsync($"/account/invitation?token={token}");
        var login = await browser.PageAsync(invitation.QuerySelector("main a.primary")!.GetAttribute("href")!);
        var returnUrl = login.QuerySelector("[name=returnUrl]")!.GetAttribute("value");
        await browser.PageAsync((await browser.TrySignInAsync(theirs.Analyst.Email, returnUrl: returnUrl)).Location());

        Assert.Equal(
            $"{ours.Root}/records", (await browser.AcceptAsync(token, "Ignored", Steps.OtherPassword)).Location());

        var links = (await browser.PageAsync($"{ours.Root}/members")).QuerySelectorAll("#account-menu nav a");
        Assert.Equivalent(
            new[] { $"{ours.Root}/records", $"{theirs.Root}/records" }, links.Select(link => link.GetAttribute("href")));
        Assert.True(await app.CanSignInAsync(theirs.Analyst.Email));
        Assert.Equal(HttpStatusCode.NotFound, (await browser.AcceptAsync(token)).StatusCode);
    }

    [Fact]
    public async Task An_admin_holding_the_link_cannot_open_or_change_the_account()
    {
        var (ours, theirs, browser) = (await app.NewTeamAsync(), await app.NewTeamAsync(), app.SignedOut());
        var token = await ours.InviteAsync(theirs.Admin.Email);
        var before = await app.AccountAsync(theirs.Admin.Email);

        Assert.Equal(
            HttpStatusCode.Forbidden, (await browser.AcceptAsync(token, "Taken", Steps.OtherPassword)).StatusCode);
        Assert.Contains(
            "Sign out and continue", await (await ours.Admin.AcceptAsync(token)).TextAsync(HttpStatusCode.Forbidden));

        Assert.False(await browser.IsSignedInAsync());
        Assert.Equivalent(before, await app.AccountAsync(theirs.Admin.Email));
        Assert.Equal(3, await ours.InDbAsync(db => db.Members.CountAsync()));
    }

    [Fact]
    public async Task Two_tenants_links_used_at_once_make_one_account_with_one_membership()
    {
        var (ours, theirs, email) = (await app.NewTeamAsync(), await app.NewTeamAsync(), Steps.NewAddress());
        string[] tokens = [await ours.InviteAsync(email), await theirs.InviteAsync(email)];

        var responses = await Task.WhenAll(tokens.Select(token => Task.Run(() => app.SignedOut().AcceptAsync(token))));

        var refused = Assert.Single(responses, response => response.StatusCode != HttpStatusCode.Redirect);
        Assert.Contains("Sign in to accept", await refused.Content.ReadAsStringAsync());
        Assert.Equal(1, await ours.InDbAsync(
            db => db.Members.IgnoreQueryFilters().CountAsync(member => member.Account.Email == email)));
    }

    [Fact]
    public async Task Squatting_on_an_address_wins_nothing_in_another_tenant_and_a_reset_ends_it()
    {
        var (theirs, ours, email) = (await app.NewTeamAsync(), await app.NewTeamAsync(), Steps.NewAddress());
        var (squatter, owner) = (app.SignedOut(), app.SignedOut());
        await squatter.AcceptAsync(await theirs.InviteAsync(email));

        var token = await ours.InviteAsync(email);
        Assert.Equal(HttpStatusCode.NotFound, (await squatter.GetAsync($"{ours.Root}/members")).StatusCode);
        Assert.DoesNotContain(ours.Slug, (await squatter.PageAsync("/account")).Body!.InnerHtml);
        await owner.ResetAsync(await app.NewResetTokenAsync(email));
        await owner.TrySignInAsync(email, Steps.OtherPassword);
        await owner.AcceptAsync(token);

        await owner.PageAsync($"{ours.Root}/members");
        Assert.False(await squatter.IsSignedInAsync());
        Assert.False(await app.CanSignInAsync(email));
    }
}
