namespace Grc.Web.Tests.Records;

public class ThreadCountTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string TabCount = ".tabs .badge";

    [Fact]
    public async Task A_record_counts_its_open_threads_in_the_list_and_on_its_tab()
    {
        var team = await app.NewTeamAsync();
        var (discussed, quiet) = (await team.AddRecordAsync("POL-1"), await team.AddRecordAsync("POL-2"));
        await PostAsync(team, "record", discussed);
        await PostAsync(team, "record", discussed);
        await team.Admin.PostAsync($"{team.Root}/comments/{await PostAsync(team, "record", discussed)}/close");

        Assert.Equal(["2 open threads"], (await team.Analyst.PageAsync($"{team.Root}/records")).Texts("td a.badge"));
        Assert.Equal(["2 open"], (await team.Analyst.PageAsync($"{team.Root}/records/{discussed}")).Texts(TabCount));
        Assert.Empty((await team.Analyst.PageAsync($"{team.Root}/records/{quiet}")).Texts(TabCount));
    }

    [Fact]
    public async Task A_record_also_counts_and_dates_the_threads_of_the_requirements_that_the_viewer_may_see()
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        await a1.PostAsync(team.Admin);
        await b.PostAsync(team.Admin);
        await team.RestrictRequirementAsync(b.Id);

        var list = await team.Analyst.PageAsync($"{team.Root}/records");

        Assert.Equal(["1 on requirements"], list.Texts("td a.badge"));
        Assert.Equal((await record.StoredAsync())[0].CreatedAt.ToString("O"),
            list.QuerySelector("td time")!.GetAttribute("datetime"));
        Assert.Equal(["+2 on requirements"], (await team.Admin.PageAsync(record.Url(tab: "details"))).Texts(TabCount));
    }

    [Fact]
    public async Task A_tree_adds_up_only_the_threads_that_the_viewer_may_see()
    {
        var team = await app.NewTeamAsync();
        var library = await team.AddLibraryAsync("A", "A.1", "A.1.1", "A.2");
        await team.RestrictRequirementAsync(library["A.2"].Id);
        await PostAsync(team, "requirement", library["A.1.1"].Id);
        await PostAsync(team, "requirement", library["A.2"].Id);
        var url = $"{team.Root}/libraries/{library["A"].LibraryId}";

        Assert.Equal(
            ["1 open under it", "1 open under it", "1 open on A.1.1"],
            (await team.Analyst.PageAsync(url)).Texts(".tree .badge"));
        Assert.Equal("2 open under it", (await team.Admin.PageAsync(url)).Texts(".tree .badge")[0]);
        Assert.Equal(
            ["Test baseline", "3", "1 open"], (await team.Analyst.PageAsync($"{team.Root}/libraries")).Texts("td"));
    }

    [Theory]
    [InlineData("comments", "Comments")]
    [InlineData("activity", "Activity")]
    [InlineData("nonsense", "Details")]
    public async Task The_address_chooses_the_tab(string tab, string expected)
    {
        var team = await app.NewTeamAsync();
        var (record, requirement) = (await team.AddRecordAsync(), (await team.AddLibraryAsync("A"))["A"].Id);

        foreach (var path in new[] { $"records/{record}", $"requirements/{requirement}" })
        {
            var page = await team.Analyst.PageAsync($"{team.Root}/{path}?tab={tab}");
            Assert.Equal([expected], page.Texts("[aria-label=Sections] [aria-current]"));
            Assert.Equal(expected == "Details", page.QuerySelector("#audience") is not null);
        }
    }

    private static async Task<string> PostAsync(Team team, string type, long id)
    {
        var posted = await team.Admin.PostAsync(
            $"{team.Root}/comments", ("commentableType", type), ("commentableId", id), ("body", "Why?"));
        return posted.Location().Split("#comment-")[1];
    }
}
