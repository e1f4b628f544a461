using Comments.Core;
using CsCheck;

namespace Grc.Web.Tests.Evidence;

public sealed class RandomHistoryTests(SharedApp app) : IClassFixture<SharedApp>, IDisposable
{
    private static readonly Gen<(string Verb, int Pick)[]> Steps = Gen.Select(
        Gen.OneOf("post", "post", "close", "close", "reopen", "retitle", "retitle", "rename", "link", "restrict", "role", "redact"),
        Gen.Int[0, 999]).Array[70];

    private static readonly string[] Columns =
        ["Comment", "Parent", "Author", "Author handle", "Text", "Status", "Parent changed since closed"];

    private readonly List<Thread> _threads = [];
    private readonly HashSet<long> _redacted = [];
    private readonly Dictionary<Talk, string> _titles = [];
    private readonly Dictionary<Person, string> _names = [];
    private readonly HashSet<Talk> _linked = [];
    private readonly HashSet<Talk> _restricted = [];

    public void Dispose() => app.Clock.Reset();

    [Theory]
    [InlineData(1u)]
    public async Task Random_changes_give_the_past_names_labels_links_and_notices_of_a_naive_model(uint seed)
    {
        var (record, a1, b) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        (_titles[record], _titles[a1], _titles[b]) = ("POL-1 Access policy", "A.1 Title of A.1", "B Title of B");
        (_names[team.Admin], _names[team.Analyst]) = (team.Admin.Name, team.Analyst.Name);
        _linked.UnionWith([record, a1, b]);
        await team.StartLogAsync();
        Dictionary<DateTime, (long Id, string[] Cells)[]> snapshots = [];
        app.Clock.Stop();

        foreach (var (verb, pick) in Steps.Generate(new PCG(seed, seed), null, out _))
        {
            app.Clock.Advance(TimeSpan.FromSeconds(pick % 2));
            await ApplyAsync(verb, pick / 2, [record, a1, b]);
            snapshots[app.Clock.Now()] =
                [.. _threads.Where(thread => _linked.Contains(thread.On)).Select(thread => (thread.Id, Cells(thread)))];
        }

        foreach (var (moment, expected) in snapshots.Where((_, index) => index % 3 == 0))
        {
            var rows = await team.Admin.CsvAsync(
                $"{record.Comments}/export?{record.Scope}&related=true&status=all&sort=created-oldest&asOf={moment.ToIso()}");
            Assert.Equal(
                expected.Select(one => string.Join('|', one.Cells).Replace(
                    "A question", _redacted.Contains(one.Id) ? "" : "A question")),
                rows.Select(row => string.Join('|', Columns.Select(title => row[title]))));
        }

        var page = await team.Admin.PageAsync($"{record.Comments}?status=all&size=all&sort=created-oldest");
        Assert.Equal(
            _threads.Select(thread => (Cells(thread)[^1] == "yes", _restricted.Contains(thread.On))),
            page.QuerySelectorAll(".cm-thread")
                .Select(one => (one.Text(".cm-outdated") != "", one.Text(".cm-confidential") != "")));
        Assert.Null((await team.VerifyAsync()).Problem);
        var (log, unproven) = await team.RecomputeChainAsync();
        var vouched = string.Join('\n', log.Where(row => row["Event"] == "comment_redacted").Select(row => row["Text"]));
        Assert.All(unproven, entry => Assert.Contains($"entry {entry.Key}: {entry.Value}", vouched));
    }

    [Theory]
    [Trait("Tier", "Slow")]
    [InlineData(2u)]
    [InlineData(3u)]
    public Task So_do_other_seeds(uint seed) => Random_changes_give_the_past_names_labels_links_and_notices_of_a_naive_model(seed);

    private string[] Cells(Thread thread) =>
    [
        $"{thread.Id}", _titles[thread.On], _names[thread.Author], thread.Author.Email.Split('@')[0], "A question",
        thread.TitleAtClosing is null ? "open" : "closed",
        thread.TitleAtClosing is { } then && then != _titles[thread.On] ? "yes" : "",
    ];

    private async Task ApplyAsync(string verb, int pick, Talk[] items)
    {
        var (team, item, thread) =
            (items[0].Team, items[pick % 3], _threads.Count == 0 ? null : _threads[pick % _threads.Count]);
        var (who, requirement) = (pick / 3 % 2 == 0 ? team.Admin : team.Analyst, items[1 + (pick % 2)]);
        switch (verb, thread)
        {
            case ("close" or "reopen", { }):
                await thread.On.DoAsync(team.Admin, thread.Id, verb);
                thread.TitleAtClosing = verb == "close" ? thread.TitleAtClosing ?? _titles[thread.On] : null;
                break;
            case ("redact", { }):
                await team.RedactAsync(thread.Id);
                _redacted.Add(thread.Id);
                break;
            case ("retitle", _):
                // Few titles, so that a text often returns to an earlier one.
                var (id, title) = (_titles[item].Split(' ')[0], $"Title {pick / 3 % 2}");
                await (item == items[0] ? item.EditRecordAsync(who, title) : item.EditRequirementAsync(
                    id, title, id == "B" ? "" : "A"));
                _titles[item] = $"{id} {title}";
                break;
            case ("rename", _):
                await who.RenameAsync(_names[who] = $"Name {pick % 4}");
                break;
            case ("link", _):
                var links = _linked.Add(requirement) || !_linked.Remove(requirement);
                await items[0].ChangeAsync(who, "links", (links ? "link" : "unlink", requirement.Id));
                break;
            case ("restrict", _):
                await item.RestrictAsync(_restricted.Add(item) || !_restricted.Remove(item) ? [team.Analyst] : null);
                break;
            case ("role", _):
                await team.ChangeMemberAsync(
                    team.Colleague, ("role", pick % 2 == 0 ? "Admin" : "Analyst"), ("active", pick % 3 > 0));
                break;
            default:
                _threads.Add(new(await item.PostAsync(who), item, who));
                break;
        }
    }

    private sealed record Thread(long Id, Talk On, Person Author)
    {
        public string? TitleAtClosing { get; set; }
    }
}
