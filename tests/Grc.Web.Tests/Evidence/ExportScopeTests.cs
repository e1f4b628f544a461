namespace Grc.Web.Tests.Evidence;

/// <summary>An export, a list or an answer of the API holds no more than was asked for.</summary>
public class ExportScopeTests(SharedApp app) : IClassFixture<SharedApp>
{
    private const string Note = "A private note";

    [Fact]
    public async Task Notes_on_members_leave_only_when_the_address_asks_for_them()
    {
        var team = await app.NewTeamAsync();
        var (note, script) = (new Talk(team, "member", team.Analyst.MemberId), await team.ScriptAsync(team.Admin));
        await note.PostAsync(team.Admin, Note);
        string[] exports =
        [
            "export?format=csv", "export?format=print", "export?format=xlsx", "export?format=zip", "export?asOf=2999-01-01",
            "export?type=member", $"export?{note.Scope}", "log/export?format=csv", "log/export?format=xlsx",
        ];

        foreach (var url in exports.Select(export => $"{note.Comments}/{export}"))
        {
            Assert.DoesNotContain(Note, await TextAsync(team.Admin, url));
            Assert.Contains(Note, await TextAsync(team.Admin, $"{url}&private=true"));
        }

        Assert.DoesNotContain(Note, await TextAsync(team.Admin, $"{note.Comments}/export?private=false"));
        Assert.Contains("without notes on members", (await note.LogAsync())[^1].Facts);
        Assert.Contains(Note, await TextAsync(script, $"{team.Api()}/threads?{note.Scope}"));
    }

    [Theory]
    [InlineData("assignee=colleague")]
    [InlineData("author=colleague")]
    [InlineData("branch=$B")]
    [InlineData("stranded=true")]
    public async Task An_export_for_a_firm_keeps_a_filter_that_the_firm_does_not_know(string filter)
    {
        var (record, _, b) = await Talk.OnLinkedRecordAsync(app);
        var (team, admin) = (record.Team, record.Team.Admin);
        await team.AddGuestAsync("north", record.Id);
        await record.PostAsync(admin, "For the firm", ("share", "north"));
        await b.PostAsync(team.Colleague, "Internal", ("assignee", "colleague"));
        var url = $"{record.Comments}/export?{record.Scope}&related=true&firm=north";

        Assert.Single(await admin.CsvAsync(url));
        Assert.Empty(await admin.CsvAsync($"{url}&{filter.Replace("$B", $"{b.Id}")}"));
    }

    [Theory]
    [InlineData("author=nobody", "Started by @nobody")]
    [InlineData("assignee=nobody", "Assigned to @nobody")]
    [InlineData("branch=0", "In a branch with no threads")]
    [InlineData("stranded=true", "Assignee has left or lost access")]
    public async Task A_filter_that_matches_nothing_gives_nothing_and_can_be_removed(string filter, string chip)
    {
        var (record, a1, _) = await Talk.OnLinkedRecordAsync(app);
        var (team, me, query) = (record.Team, record.Team.Analyst, $"related=true&{filter}");
        await record.PostAsync(me);
        await a1.PostAsync(me);

        // On an item's page, a handle that names nobody is taken for a parameter of the host's.
        var page = await me.PageAsync(filter.EndsWith("=nobody", StringComparison.Ordinal)
            ? $"{record.Comments}?{filter}"
            : record.Url(query));

        Assert.Empty(page.Texts(".cm-thread"));
        Assert.Equal(chip, page.Text(".cm-chip"));
        Assert.DoesNotContain(filter, page.QuerySelector(".cm-chip")!.GetAttribute("href"));
        Assert.Empty(await me.CsvAsync($"{record.Comments}/export?{record.Scope}&{query}"));
        Assert.Empty(await team.Admin.CsvAsync($"{record.Comments}/export?{record.Scope}&{query}&asOf=2999-01-01"));
        Assert.Empty((await (await team.ScriptAsync(me)).GetAsync($"{team.Api()}/threads?{record.Scope}&{query}").JsonAsync()).Each("id"));
    }

    [Theory]
    [InlineData("export?branch=1", "related=true")]
    [InlineData("export?commentableId=1", "together")]
    [InlineData("export?$S&type=requirement", "either")]
    [InlineData("log/export?event=Comment+closed", "is not an event")]
    public async Task A_filter_that_cannot_apply_is_refused(string url, string message)
    {
        var talk = await Talk.OnNewRecordAsync(app);

        var refused = await talk.Team.Admin.GetAsync($"{talk.Comments}/{url.Replace("$S", talk.Scope)}");

        Assert.Contains(message, await refused.TextAsync(HttpStatusCode.BadRequest));
    }

    private static async Task<string> TextAsync(Person who, string url) => await who.Client.GetByteArrayAsync(url) switch
    {
        [(byte)'P', (byte)'K', ..] zip => string.Concat(Downloads.Unzip(zip).Values),
        var bytes => System.Text.Encoding.UTF8.GetString(bytes),
    };
}
