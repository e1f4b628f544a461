using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Members;

public class LeavingTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Page = "/account/workspaces";

    [Fact]
    public async Task Whoever_takes_back_their_address_is_asked_about_the_squatters_workspace_and_can_leave_it()
    {
        var (squatters, own) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        var (email, owner) = (Steps.NewAddress(), app.SignedOut());
        await app.SignedOut().AcceptAsync(await squatters.InviteAsync(email));
        await owner.ResetAsync(await app.NewResetTokenAsync(email));
        await owner.TrySignInAsync(email, Steps.OtherPassword);
        await owner.AcceptAsync(await own.InviteAsync(email));

        Assert.Equal(Page, (await owner.GetAsync("/")).Location());
        Assert.Equal(Page, (await owner.GetAsync($"{squatters.Root}/records")).Location());
        await owner.PostAsync($"{squatters.Root}/records/new", ("reference", "R"), ("title", "Ours"))
            .RefusedAsync(HttpStatusCode.NotFound);
        var page = await owner.PageAsync(Page);
        Assert.Equal(
            ($"{squatters.Root} · Analyst", $"{own.Root} · Analyst"),
            (page.Text("#unconfirmed .hint"), page.Text("#memberships .hint")));
        await owner.PostAsync($"{Page}/leave", ("workspace", squatters.Slug));

        Assert.Equal($"{own.Root}/records", (await owner.GetAsync("/")).Location());
        Assert.Equal(HttpStatusCode.NotFound, (await owner.GetAsync($"{squatters.Root}/records")).StatusCode);
        Assert.Contains("New Comer (former member) left", (await squatters.Admin.PageAsync($"{squatters.Root}/comments/log")).Text("main"));
        Assert.Null((await squatters.VerifyAsync()).Problem);
    }

    [Fact]
    public async Task A_stranger_cannot_trap_somebody_as_last_admin_and_the_operator_can_appoint_another()
    {
        var (team, email, owner) = (await app.NewTeamAsync(), Steps.NewAddress(), app.SignedOut());
        await app.SignedOut().AcceptAsync(await team.InviteAsync(email, "Admin"));
        await team.ChangeMemberAsync(team.Admin, ("role", "Analyst"));
        await owner.ResetAsync(await app.NewResetTokenAsync(email));
        await owner.TrySignInAsync(email, Steps.OtherPassword);

        (await owner.PostAsync($"{Page}/leave", ("workspace", team.Slug))).Location();

        Assert.Contains("not in a workspace", (await owner.PageAsync("/")).Text("main"));
        var (_, link, _) = await app.RunAsync("create-tenant", team.Slug, "--admin", Steps.NewAddress());
        var successor = app.SignedOut();
        await successor.AcceptAsync(Steps.TokenIn(link));
        await successor.PageAsync($"{team.Root}/members/invitations");
    }

    [Fact]
    public async Task A_membership_that_is_confirmed_is_not_doubted_again()
    {
        var (team, email, me) = (await app.NewTeamAsync(), Steps.NewAddress(), app.SignedOut());
        await me.AcceptAsync(await team.InviteAsync(email));

        foreach (var expected in new[] { Page, $"{team.Root}/records" })
        {
            me = app.SignedOut();
            await me.ResetAsync(await app.NewResetTokenAsync(email));
            await me.TrySignInAsync(email, Steps.OtherPassword);
            Assert.Equal(expected, (await me.GetAsync("/")).Location());
            await me.PostAsync($"{Page}/confirm", ("workspace", team.Slug));
            await me.PageAsync($"{team.Root}/records");
        }
    }

    [Fact]
    public async Task Nobody_is_put_back_unasked_and_the_last_admin_stays()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());

        var last =
            await team.Admin.PostAsync($"{Page}/leave", ("workspace", team.Slug)).RefusedAsync(HttpStatusCode.Conflict);
        await team.Analyst.PostAsync($"{Page}/leave", ("workspace", other.Slug)).RefusedAsync(HttpStatusCode.NotFound);
        await team.Analyst.PostAsync($"{Page}/leave", ("workspace", team.Slug));
        await team.Analyst.PostAsync($"{Page}/confirm", ("workspace", team.Slug)).RefusedAsync(HttpStatusCode.NotFound);
        await team.ChangeMemberAsync(team.Analyst, ("active", true));
        Assert.Contains(
            "/account/login", (await team.Analyst.PostAsync($"{Page}/confirm", ("workspace", team.Slug))).Location());
        await team.Analyst.SignInAsync();

        Assert.Contains("last admin", last.Text("main"));
        Assert.Equal(Page, (await team.Analyst.GetAsync($"{team.Root}/records")).Location());
        Assert.Contains("Not confirmed", (await team.Admin.PageAsync($"{team.Root}/members")).Text("#members"));
    }
}
