namespace Grc.Web.Tests.Records;

public class UndoWordingTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task Undo_on_another_librarys_page_names_its_change_but_nothing_that_is_now_hidden()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1", "A.2");
        var other = (await team.AddLibraryAsync("Z"))["Z"].LibraryId;
        var url = $"{team.Root}/records/{await team.AddRecordAsync()}/links?library={other}";
        await team.Analyst.PostAsync(url, ("link", library["A"].Id));
        await team.RestrictRequirementAsync(library["A.2"].Id);

        var before = await team.Analyst.PageAsync(url);
        var after = await team.Analyst.PageAsync((await team.Analyst.PostAsync(url, ("undo", before.Field("undo")))).Location());

        Assert.Equal("Your last change: linking A and 1 more in Test baseline", before.Text("#undo-note"));
        Assert.Equal("Undid linking A and 1 more in Test baseline. Unlinked 2 requirements.", after.Text(".notice"));
    }
}
