namespace Grc.Web.Tests.Requirements;

public class LibraryEditTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task A_library_needs_a_name_and_a_stale_rename_shows_the_other_name()
    {
        var team = await app.NewTeamAsync();
        await team.Admin.PostAsync($"{team.Root}/libraries/new", ("name", " ")).RefusedAsync(HttpStatusCode.BadRequest);
        var url = (await team.Admin.PostAsync($"{team.Root}/libraries/new", ("name", "Ours"))).Location();
        (await team.Admin.PostAsync($"{url}/edit", ("name", "First"), ("was", "Ours"))).Location();

        var page = await team.Admin.PostAsync($"{url}/edit", ("name", "Second"), ("was", "Ours"))
            .RefusedAsync(HttpStatusCode.Conflict);

        Assert.Equal(["First"], page.Texts(".saved-values dd"));
        Assert.Equal(("Second", "First"), (page.Field("name"), page.Field("was")));
        Assert.Equal(["First"], (await team.Analyst.PageAsync($"{team.Root}/libraries")).Texts(".title-link"));
    }

    [Fact]
    public async Task An_analyst_may_not_change_libraries_or_requirements()
    {
        var team = await app.NewTeamAsync();
        var top = (await team.AddLibraryAsync("A"))["A"];
        var library = $"libraries/{top.LibraryId}";
        string[] paths =
            ["libraries/new", $"{library}/edit", $"{library}/requirements/new", $"requirements/{top.Id}/edit"];

        foreach (var path in paths)
        {
            await team.Analyst.GetAsync($"{team.Root}/{path}").RefusedAsync(HttpStatusCode.Forbidden);
            await team.Analyst.PostAsync(
                $"{team.Root}/{path}", ("name", "X"), ("was", "Test baseline"), ("customId", "X"))
                .RefusedAsync(HttpStatusCode.Forbidden);
        }

        Assert.Equal("Test baseline", (await team.InDbAsync(db => db.Libraries.SingleAsync())).Name);
        Assert.Equal("A", (await team.InDbAsync(db => db.Requirements.SingleAsync())).CustomId);
    }
}
