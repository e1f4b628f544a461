namespace Grc.Web.Tests.Tenancy;

public class RenameWorkspaceTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task An_admin_renames_the_workspace_which_is_logged_once_and_keeps_its_address()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());

        (await team.Admin.PostAsync($"{team.Root}/settings", ("name", " <Acme> & Søn "))).Location();
        (await team.Admin.PostAsync($"{team.Root}/settings", ("name", "<Acme> & Søn"), ("timeZone", "UTC"))).Location();
        await team.Analyst.PostAsync($"{team.Root}/settings", ("name", "Mine")).RefusedAsync(HttpStatusCode.Forbidden);

        Assert.Equal("<Acme> & Søn", (await team.Analyst.PageAsync($"{team.Root}/records")).Text(".brand"));
        Assert.Equal("Test team", (await other.Analyst.PageAsync($"{other.Root}/records")).Text(".brand"));
        Assert.Single(
            (await team.Admin.PageAsync($"{team.Root}/comments/log")).Texts(".cm-lines > li"),
            line => line.Contains("renamed the workspace Test team to <Acme> & Søn", StringComparison.Ordinal));
        Assert.Null((await team.VerifyAsync()).Problem);
    }

    [Theory]
    [InlineData(0, "Enter a name.")]
    [InlineData(101, "A name can have at most 100 characters.")]
    public async Task A_bad_name_is_refused_with_what_was_typed_and_nothing_changes(int length, string message)
    {
        var (team, name) = (await app.NewTeamAsync(), new string('x', length));

        var page = await team.Admin.PostAsync($"{team.Root}/settings", ("name", name), ("timeZone", "Europe/Berlin"))
            .RefusedAsync(HttpStatusCode.BadRequest);

        Assert.Equal(message, page.Text(".field-validation-error"));
        Assert.Equal((name, "Europe/Berlin"), (page.Field("name") ?? "", page.Text("#timeZone [selected]")));
        var tenant = await team.InDbAsync(db => db.Tenants.SingleAsync(one => one.Id == team.Slug));
        Assert.Equal(("Test team", null), (tenant.Name, tenant.TimeZone));
    }
}
