namespace Grc.Web.Tests.Tenancy;

public class FrontPageTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task An_empty_installation_says_how_to_begin()
    {
        await using var empty = new GrcApp();

        Assert.Contains("create-tenant", await (await empty.SignedOut().GetAsync("/")).TextAsync(HttpStatusCode.OK));
    }

    [Fact]
    public async Task The_signed_out_go_to_sign_in_and_members_to_their_records()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());

        Assert.Contains("/account/login", (await app.SignedOut().GetAsync("/")).Location());
        Assert.Equal($"{team.Root}/records", (await team.Analyst.GetAsync("/")).Location());
        Assert.Equal($"{team.Root}/records", (await team.Analyst.GetAsync(team.Root)).Location());
        Assert.Equal(HttpStatusCode.NotFound, (await other.Admin.GetAsync(team.Root)).StatusCode);
    }

    [Fact]
    public async Task Somebody_with_no_active_membership_is_told_so()
    {
        var team = await app.NewTeamAsync();
        await team.DeactivateAsync(team.Analyst);

        Assert.Contains("not in a workspace", await (await team.Analyst.GetAsync("/")).TextAsync(HttpStatusCode.OK));
    }
}
