using Comments;
using Comments.Core;
using CsCheck;
using Grc.Web.Tests.Evidence;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public class RandomDiscussionTests(GrcApp app) : IClassFixture<GrcApp>
{
    private static readonly string[] Statuses = ["open", "closed", "all"];
    private static readonly string[] Sorts = ["newest", "oldest", "created-newest", "created-oldest"];

    private static readonly Gen<Step[]> Steps = Gen.Select(
        Gen.OneOf("post", "post", "post", "replies", "replies", "replies", "edit", "edit", "close", "close", "reopen"),
        Gen.Int[0, 2], Gen.Int[0, 999], Gen.Int[0, 2],
        (verb, who, target, seconds) => new Step(verb, who, target, seconds)).Array[140];

    private readonly List<NaiveComment> _model = [];
    private readonly List<string> _expectedLog = [];

    [Theory]
    [InlineData(1u)]
    [InlineData(2u)]
    [InlineData(3u)]
    public async Task Random_actions_give_the_lists_log_and_past_states_of_a_naive_model(uint seed)
    {
        var (record, visible, hidden) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        Person[] people = [team.Admin, team.Analyst, team.Colleague];
        Talk[] targets = [record, record, visible, hidden];
        Dictionary<DateTime, NaiveComment[]> snapshots = [];
        app.Clock.Stop();
        foreach (var step in Steps.Generate(new PCG(seed, seed), null, out _))
        {
            // Often no time passes, so that ties are common.
            app.Clock.Advance(TimeSpan.FromSeconds(step.Seconds));
            await ApplyAsync(step.Verb, people[step.Who], step.Target, targets);
            snapshots[app.Clock.Now()] = [.. _model];
        }

        await team.RestrictRequirementAsync(hidden.Id);

        await CompareListsAsync(team.Analyst, record.Url(), [record]);
        await CompareListsAsync(team.Analyst, record.Url("related=true"), [record, visible]);
        await CompareListsAsync(team.Admin, $"{record.Comments}?", targets);
        Assert.Equal(_expectedLog, (await record.LogAsync()).Select(entry =>
            $"{entry.Event} {entry.CommentId} {entry.CommentableId} {entry.ActorId} {entry.OccurredAt:O} {entry.PreviousStatus}>{entry.NewStatus}"));
        Assert.Null(
            (await team.InScopeAsync(services => services.GetRequiredService<Discussions>().VerifyLogAsync())).Problem);
        foreach (var (index, (moment, past)) in snapshots.Where((_, index) => index % 7 == 0).Index())
        {
            var (status, sort) = (Statuses[index % 3], Sorts[index % 4]);
            var rows = await team.Admin.CsvAsync(
                $"{record.Comments}/export?status={status}&sort={sort}&asOf={moment.ToIso()}");
            Assert.Equal(
                past.Primaries(targets, status, sort).SelectMany(primary => past.Tree(primary).Select(comment =>
                    ($"{comment.Id}", comment.Body, comment.Version > 1, primary.ClosedBy is null ? "open" : "closed", primary.ClosedBy?.Name ?? ""))),
                rows.Select(row =>
                    (row["Comment"], row["Text"], row["Edited (UTC)"] != "", row["Status"], row["Closed by"])));
        }
    }

    private async Task ApplyAsync(string verb, Person who, int pick, Talk[] targets)
    {
        var (now, body) = (app.Clock.Now(), $"Text {_expectedLog.Count}");
        void Expect(string what, NaiveComment comment, string statuses = ">") =>
            _expectedLog.Add($"comment_{what} {comment.Id} {comment.On.Id} {who.MemberId} {now:O} {statuses}");

        if (verb == "post" || _model.Count == 0)
        {
            var on = targets[pick % targets.Length];
            _model.Add(new(await on.PostAsync(who, body), null, on, who, body, now));
            Expect("created", _model[^1]);
            Expect("opened", _model[^1], ">Open");
            return;
        }

        var primary = _model.PrimaryOf(_model[pick % _model.Count]);
        var target = verb is "close" or "reopen" ? primary : _model[pick % _model.Count];
        var response = await target.On.TryAsync(who, target.Id, verb, ("body", body), ("version", target.Version));
        var allowed = verb switch
        {
            "replies" => primary.ClosedBy is null,
            "edit" => who == target.Author,
            _ => who == primary.Author || who == target.On.Team.Admin,
        };
        Assert.Equal(
            allowed ? HttpStatusCode.Redirect : verb == "replies" ? HttpStatusCode.Conflict : HttpStatusCode.Forbidden,
            response.StatusCode);
        switch (allowed ? verb : "refused", primary.ClosedBy)
        {
            case ("replies", _):
                _model.Add(new(Talk.IdIn(response), target.Id, target.On, who, body, now));
                Expect("created", _model[^1]);
                break;
            case ("edit", _):
                _model[_model.IndexOf(target)] =
                    target with { Body = body, UpdatedAt = now, Version = target.Version + 1 };
                Expect("edited", target);
                break;
            case ("close", null):
                _model[_model.IndexOf(target)] = target with { ClosedBy = who, UpdatedAt = now };
                Expect("closed", target, "Open>Closed");
                break;
            case ("reopen", not null):
                _model[_model.IndexOf(target)] = target with { ClosedBy = null, UpdatedAt = now };
                Expect("reopened", target, "Closed>Open");
                break;
        }
    }

    private async Task CompareListsAsync(Person reader, string url, Talk[] scope)
    {
        foreach (var (status, sort, size) in from status in Statuses from sort in Sorts from size in new[] { 15, 50, 1000 } select (status, sort, size))
        {
            var pages = _model.Primaries(scope, status, sort).Chunk(size).DefaultIfEmpty([]);
            foreach (var (index, primaries) in pages.Index())
            {
                var page = await reader.PageAsync(
                    $"{url}&status={status}&sort={sort}&size={(size == 1000 ? "all" : size)}&page={index + 1}");
                Assert.Equal(
                    primaries.SelectMany(_model.Tree).Select(comment => ((string?)$"comment-{comment.Id}", comment.Body)),
                    page.QuerySelectorAll(".cm-card")
                        .Select(card => (card.Id, card.QuerySelector(".cm-body")!.TextContent)));
                Assert.Equal(
                    $"{_model.Primaries(scope, status, sort).Count}",
                    page.QuerySelector(".cm-filters [aria-current] span")!.TextContent);
            }
        }
    }

    private sealed record Step(string Verb, int Who, int Target, int Seconds);
}
