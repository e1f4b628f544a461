namespace Grc.Web.Tests.Members;

public class MemberNoteTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Note = "Training is overdue for @analyst";

    [Fact]
    public async Task Admins_keep_notes_on_a_member_and_the_list_counts_them()
    {
        var team = await app.NewTeamAsync();
        var settled = IdIn(await PostAsync(team, team.Admin, "Settled"));
        await team.Admin.PostAsync($"{team.Root}/comments/{settled}/close");

        var id = IdIn(await PostAsync(team, team.Admin, Note));

        var permalink = (await team.Admin.GetAsync($"{team.Root}/comments/{id}")).Location();
        Assert.StartsWith($"{team.Root}/members/{team.Analyst.MemberId}?tab=comments", permalink);
        Assert.Contains(Note, (await team.Admin.PageAsync(permalink)).QuerySelector($"#comment-{id}")!.TextContent);
        var count = Assert.Single(
            (await team.Admin.PageAsync($"{team.Root}/members")).QuerySelectorAll("#members a.badge"));
        Assert.Equal("1 of 2 open", count.TextContent);
        Assert.Contains(team.Analyst.Name, count.Closest("tr")!.TextContent);
    }

    [Fact]
    public async Task An_analyst_sees_the_same_pages_with_and_without_a_note_that_mentions_them()
    {
        var team = await app.NewTeamAsync();
        var member = $"members/{team.Analyst.MemberId}";
        string[] paths = ["members", member, $"{member}?tab=comments", $"{member}?tab=activity", "comments", "inbox"];
        Task<string[]> ReadAllAsync() => Task.WhenAll(
            paths.Select(async path => (await team.Analyst.PageAsync($"{team.Root}/{path}")).Body!.TextContent));
        var before = await ReadAllAsync();

        var id = IdIn(await PostAsync(team, team.Admin, Note));

        Assert.Equal(before, await ReadAllAsync());
        Assert.Equal(HttpStatusCode.NotFound, (await team.Analyst.GetAsync($"{team.Root}/comments/{id}")).StatusCode);
    }

    [Fact]
    public async Task Neither_an_analyst_nor_another_tenants_admin_writes_a_note()
    {
        var (team, other) = (await app.NewTeamAsync(), await app.NewTeamAsync());

        Assert.Equal(HttpStatusCode.NotFound, (await PostAsync(team, team.Analyst, Note)).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await PostAsync(other, other.Admin, Note, team.Analyst)).StatusCode);

        Assert.Empty((await team.Admin.PageAsync($"{team.Root}/members")).QuerySelectorAll("#members a.badge"));
    }

    private static Task<HttpResponseMessage> PostAsync(Team team, Person author, string body, Person? about = null) =>
        author.PostAsync(
            $"{team.Root}/comments",
            ("commentableType", "member"), ("commentableId", (about ?? team.Analyst).MemberId), ("body", body));

    private static string IdIn(HttpResponseMessage response) => response.Location().Split("#comment-")[1];
}
