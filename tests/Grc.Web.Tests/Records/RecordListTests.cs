using Grc.Web.Records;
using Record = Grc.Web.Records.Record;

namespace Grc.Web.Tests.Records;

public class RecordListTests(SharedApp app) : IClassFixture<SharedApp>
{
    [Theory]
    [InlineData("q=ÉCOLE", "B-1")]
    [InlineData("q=rules+école", "B-1")]
    [InlineData("q=%25", "A-1")]
    [InlineData("q=_", "")]
    [InlineData("q=[a-z]", "")]
    [InlineData("q=a-1%00", "A-1")]
    [InlineData("kind=vendor", "A-1")]
    [InlineData("kind=nonsense&archived=maybe&page=x", "B-1 A-1")]
    public async Task Search_ignores_case_and_takes_wildcards_as_text(string query, string expected)
    {
        var team = await app.NewTeamAsync();
        await team.AddRecordAsync("B-1", "école rules");
        await team.SaveAsync(new Record().Describe("A-1", "Hosting", RecordKind.Vendor, "Up 99% of the time"));

        var page = await team.Analyst.PageAsync($"{team.Root}/records?{query}");

        Assert.Equal(expected, string.Join(' ', page.Texts(".reference")));
    }

    [Fact]
    public async Task A_page_past_the_end_gives_the_last_and_its_links_keep_the_search()
    {
        var team = await app.NewTeamAsync();
        await team.SaveAsync(
            [.. Enumerable.Range(1, 53).Select(n => new Record().Describe($"R-{n}", "Risk", RecordKind.Risk, ""))]);

        var page = await team.Analyst.PageAsync($"{team.Root}/records?q=risk&page=2147483647");

        Assert.Equal(3, page.Texts(".reference").Count);
        Assert.Equal("?q=risk&page=1", page.QuerySelector("[rel=prev]")!.GetAttribute("href"));
    }

    [Fact]
    public async Task A_new_team_is_led_to_the_steps_that_each_role_may_take()
    {
        var team = await app.NewTeamAsync();

        foreach (var list in new[] { "records", "libraries" })
        {
            Assert.NotNull(
                (await team.Admin.PageAsync($"{team.Root}/{list}")).QuerySelector(".empty [href$='imports/new']"));
            Assert.Null((await team.Analyst.PageAsync($"{team.Root}/{list}")).QuerySelector("[href*='imports/new']"));
        }
    }

    [Fact]
    public async Task An_archived_record_leaves_the_list_until_it_is_restored()
    {
        var team = await app.NewTeamAsync();
        var id = await team.AddRecordAsync();
        async Task<List<string>> ListedAsync(string query) =>
            (await team.Analyst.PageAsync($"{team.Root}/records{query}")).Texts(".reference");

        await team.Analyst.PostAsync($"{team.Root}/records/{id}/archive");
        Assert.Empty(await ListedAsync(""));
        Assert.Equal(["POL-1"], await ListedAsync("?archived=true"));

        await team.Analyst.PostAsync($"{team.Root}/records/{id}/restore");
        Assert.Equal(["POL-1"], await ListedAsync(""));
    }
}
