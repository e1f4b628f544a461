using Grc.Web.Tenancy;
using Grc.Web.Tests.Accounts;

namespace Grc.Web.Tests.Members;

public class ChangeMemberTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_new_role_holds_from_the_next_request()
    {
        var team = await app.NewTeamAsync();
        var adminPage = $"{team.Root}/members/invitations";

        await ChangeAsync(team, team.Admin, team.Analyst, "role", "Admin");
        await ChangeAsync(team, team.Analyst, team.Admin, "role");

        await team.Analyst.PageAsync(adminPage);
        Assert.Equal(HttpStatusCode.Forbidden, (await team.Admin.GetAsync(adminPage)).StatusCode);
    }

    [Fact]
    public async Task Deactivating_shuts_an_open_browser_out_of_that_tenant_alone_and_reactivation_does_not_let_it_back()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        await team.Analyst.AcceptAsync(await other.InviteAsync(team.Analyst.Email));

        await ChangeAsync(team, team.Admin, team.Analyst, "deactivate");

        Assert.Equal(HttpStatusCode.NotFound, (await team.Analyst.GetAsync($"{team.Root}/members")).StatusCode);
        await team.Analyst.PageAsync($"{other.Root}/members");
        var last = (await team.Colleague.PageAsync($"{team.Root}/members"))
            .QuerySelector("#members tr:last-child:has(td)")!.TextContent;
        Assert.Matches($"(?s){team.Analyst.Name}.*Deactivated", last);
        await ChangeAsync(team, team.Admin, team.Analyst, "reactivate");
        Assert.Contains("/account/login", (await team.Analyst.GetAsync($"{team.Root}/members")).Location());
        var refused = await team.Analyst.PostAsync($"{team.Root}/comments", ("body", "Kept"))
            .RefusedAsync(HttpStatusCode.Unauthorized);
        Assert.Equal("Kept", refused.Field("body"));
        await team.Analyst.PageAsync($"{other.Root}/members");
        await team.Analyst.SignInAsync();
        await team.Analyst.PageAsync($"{team.Root}/members");
    }

    [Theory]
    [InlineData("role")]
    [InlineData("deactivate")]
    public async Task The_last_active_admin_cannot_be_removed(string action)
    {
        var team = await app.NewTeamAsync();
        await team.DeactivateAsync(await team.AddMemberAsync("former", "Former Admin", Role.Admin));

        var response = await ChangeAsync(team, team.Admin, team.Admin, action);

        Assert.Contains("last admin", await response.TextAsync(HttpStatusCode.Conflict));
        Assert.Equal([team.Admin.MemberId], await AdminsAsync(team));
    }

    [Theory]
    [InlineData("role", true)]
    [InlineData("role", false)]
    [InlineData("deactivate", true)]
    [InlineData("deactivate", false)]
    public async Task Two_admins_acting_at_once_leave_one(string action, bool onThemselves)
    {
        var team = await app.NewTeamAsync();
        var (one, two) = (team.Admin, await team.AddMemberAsync("second", "Second Admin", Role.Admin));
        await Task.WhenAll(one.TokenAsync(), two.TokenAsync());

        for (var round = 0; round < 10; round++)
        {
            await team.InDbAsync(db => db.Members.Where(member => member.Id == one.MemberId || member.Id == two.MemberId)
                .ExecuteUpdateAsync(
                    set => set.SetProperty(member => member.Role, Role.Admin)
                        .SetProperty(member => member.IsActive, true)
                        .SetProperty(member => member.DeactivatedAt, (DateTime?)null)));

            var responses = await Task.WhenAll(
                Task.Run(() => ChangeAsync(team, one, onThemselves ? one : two, action)),
                Task.Run(() => ChangeAsync(team, two, onThemselves ? two : one, action)));

            Assert.Single(await AdminsAsync(team));
            Assert.Equal([3, 4], responses.Select(response => (int)response.StatusCode / 100).Order());
        }
    }

    [Theory]
    [InlineData("role")]
    [InlineData("deactivate")]
    [InlineData("reactivate")]
    public async Task Neither_an_analyst_nor_another_tenants_admin_changes_a_member(string action)
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());
        if (action == "reactivate")
        {
            await team.DeactivateAsync(team.Colleague);
        }

        var before = await team.InDbAsync(db => db.Members.ToListAsync());

        Assert.Equal(
            HttpStatusCode.Forbidden, (await ChangeAsync(team, team.Analyst, team.Colleague, action, "Admin")).StatusCode);
        Assert.Equal(
            HttpStatusCode.NotFound, (await ChangeAsync(team, other.Admin, team.Colleague, action, "Admin")).StatusCode);
        Assert.Equal(
            HttpStatusCode.NotFound, (await ChangeAsync(other, other.Admin, team.Colleague, action, "Admin")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound,
            (await other.Admin.GetAsync($"{other.Root}/members/{team.Colleague.MemberId}")).StatusCode);

        Assert.Equivalent(before, await team.InDbAsync(db => db.Members.ToListAsync()));
    }

    private static Task<HttpResponseMessage> ChangeAsync(
        Team team, Person by, Person member, string action, string role = "Analyst") =>
        by.PostAsync($"{team.Root}/members/{member.MemberId}",
            action == "role" ? ("role", role) : ("active", action == "reactivate"));

    private static Task<List<long>> AdminsAsync(Team team) => team.InDbAsync(
        db => db.Members.Where(member => member.IsActive && member.Role == Role.Admin)
            .Select(member => member.Id)
            .ToListAsync());
}
