using Grc.Web.Requirements;

namespace Grc.Web.Tests.Requirements;

public class LibraryTreeTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Ids = ".tree-label b";

    [Fact]
    public async Task The_tree_is_nested_in_the_librarys_own_order()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("B", "B.2", "B.2.1", "B.10", "A");

        var page = await team.Analyst.PageAsync($"{team.Root}/libraries/{library["A"].LibraryId}");

        Assert.Equal(["B", "B.2", "B.2.1", "B.10", "A"], page.Texts(Ids));
        Assert.Equal(["B.2.1"], page.Texts($"details details {Ids}"));
    }

    [Fact]
    public async Task A_search_shows_each_match_beneath_its_opened_ancestors()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1", "A.2", "A.2.X", "B");

        var page = await team.Analyst.PageAsync($"{team.Root}/libraries/{library["A"].LibraryId}?q=description+a.2.x");

        Assert.Equal(["A", "A.2", "A.2.X"], page.Texts(Ids));
        Assert.Equal(2, page.QuerySelectorAll("details[open]").Length);
    }

    [Fact]
    public async Task A_requirement_without_a_title_shows_the_start_of_its_description()
    {
        var team = await app.NewTeamAsync();
        var library = new Library { Name = "Untitled" };
        await team.SaveAsync(library);
        await team.SaveAsync(
            new Requirement { LibraryId = library.Id }.Describe("V1", "", new string('x', 139) + "𠮷田 and more"));

        var page = await team.Analyst.PageAsync($"{team.Root}/libraries/{library.Id}");

        Assert.Equal([new string('x', 139) + "𠮷…"], page.Texts(".tree-label bdi"));
    }

    [Fact]
    public async Task A_library_too_large_for_one_page_is_reached_branch_by_branch_and_linked_whole()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync(["A", .. Enumerable.Range(1, 2200).Select(n => $"A.{n}"), "B"]);
        var (top, record) = (library["A"], $"{team.Root}/records/{await team.AddRecordAsync()}");

        var tops = await team.Analyst.PageAsync($"{team.Root}/libraries/{top.LibraryId}");
        Assert.Equal(["A", "B"], tops.Texts(Ids));
        Assert.Equal(
            $"{team.Root}/requirements/{top.Id}#beneath", tops.QuerySelector("a.tree-toggle")!.GetAttribute("href"));
        var last = (await team.Analyst.PageAsync($"{team.Root}/requirements/{top.Id}?page=5")).Texts(Ids);
        Assert.Equal(Enumerable.Range(2001, 200).Select(n => $"A.{n}"), last);

        var linked = await team.Analyst.PostAsync($"{record}/links?library={top.LibraryId}", ("link", "all"));
        var picker = await team.Analyst.PageAsync(linked.Location());
        Assert.Equal(["2,202 of 2,202 linked Unlink all"], picker.Texts("#state-all"));
        var branch = await team.Analyst.PageAsync(picker.QuerySelector("a.tree-toggle")!.GetAttribute("href")!);
        Assert.Equal(TreeReader.TopsPerPage, branch.QuerySelectorAll(".tree [name=unlink]").Length);
    }

    [Fact]
    public async Task A_search_for_an_id_puts_that_requirement_first()
    {
        var team = await app.NewTeamAsync();
        var library = (await team.AddLibraryAsync("A", "A.S.4", "S", "S.40", "S.4"))["A"].LibraryId;

        var page = await team.Analyst.PageAsync($"{team.Root}/libraries/{library}?q=s.4");

        Assert.Equal(["S", "S.4", "S.40"], page.Texts(".tree-label b").Take(3));
    }
}
