namespace Grc.Web.Tests.Requirements;

public class RequirementSummaryTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Fact]
    public async Task The_summary_is_the_top_of_the_page_without_the_layout_or_a_second_h1()
    {
        var team = await app.NewTeamAsync();
        var url = $"{team.Root}/requirements/{(await team.AddLibraryAsync("A", "A.1", "A.2", "A.2.1", "B"))["A.2.1"].Id}";

        var popup = await team.Analyst.PageAsync($"{url}/summary");
        var page = await team.Analyst.PageAsync(url);

        Assert.Equal(
            ["Test baseline", "A Title of A", "A.2 Title of A.2"],
            popup.QuerySelectorAll(".breadcrumb a").Select(link => link.TextContent));
        Assert.Equal(url, popup.QuerySelector("h2 a")!.GetAttribute("href"));
        Assert.Equal("Description of A.2.1.", popup.QuerySelector(".prose")!.TextContent);
        Assert.Null(popup.QuerySelector("h1, main"));
        Assert.Equal(popup.Texts(".breadcrumb, h2, .prose"), page.Texts(".breadcrumb, h1, .prose"));
    }
}
