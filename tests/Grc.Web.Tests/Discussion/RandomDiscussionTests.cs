using Comments;
using Comments.Core;
using Comments.Threads;
using CsCheck;
using Grc.Web.Tests.Evidence;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Tests.Discussion;

public class RandomDiscussionTests(SharedApp app) : IClassFixture<SharedApp>
{
    private static readonly string[] Statuses = ["open", "closed", "all"];
    private static readonly string[] Sorts = ["newest", "oldest", "created-newest", "created-oldest", "due"];
    private static readonly string[] Dates = ["", "2020-01-31", "2020-02-01", "2100-01-01"];

    private static readonly Gen<Step[]> Steps = Gen.Select(
        Gen.OneOf(
            "post", "post", "post", "replies", "replies", "replies", "edit", "edit", "close", "close", "reopen", "assign",
            "assign", "assign"),
        Gen.Int[0, 2], Gen.Int[0, 999], Gen.Int[0, 2],
        (verb, who, target, seconds) => new Step(verb, who, target, seconds)).Array[170];

    private readonly List<NaiveComment> _model = [];
    private readonly List<string> _expectedLog = [];

    [Theory]
    [InlineData(1u)]
    public async Task Random_actions_give_the_lists_log_and_past_states_of_a_naive_model(uint seed)
    {
        var (record, visible, hidden) = await Talk.OnLinkedRecordAsync(app);
        var team = record.Team;
        Person[] people = [team.Admin, team.Analyst, team.Colleague];
        Talk[] targets = [record, record, visible, hidden];
        var guest = await team.AddGuestAsync("north", record.Id);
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
        await CompareListsAsync(guest, $"{record.Comments}?", [record, visible], thread => thread.IsShared);
        await CompareListsAsync(team.Analyst, record.Url("assignee=me"), [record], thread => thread.Assignee == team.Analyst);
        await CompareListsAsync(team.Admin, $"{record.Comments}?overdue=true", targets, IsOverdue);
        Assert.Equal(
            from thread in _model
            where thread.ParentId is null
            group thread by (thread.On.Type, thread.On.Id, thread.IsShared) into same
            orderby same.Key
            select (same.Key, same.Count(), same.Count(thread => thread.ClosedBy is null), same.SelectMany(_model.Tree).Max(one => one.UpdatedAt)),
            (await team.InDbAsync(db => db.Set<ItemTotal>().ToListAsync()))
                .Select(total => ((total.CommentableType, total.CommentableId, total.Firm is not null), total.Threads, total.OpenThreads, total.LastActivityAt))
                .Order());
        Assert.Equal(_expectedLog, (await record.LogAsync()).Select(entry =>
            $"{entry.Event} {entry.CommentId} {entry.CommentableId} {entry.ActorId} {entry.OccurredAt:O} {entry.PreviousStatus}>{entry.NewStatus}"));
        Assert.Null(
            (await team.InScopeAsync(services => services.GetRequiredService<Discussions>().VerifyLogAsync())).Problem);
        foreach (var (index, (moment, past)) in snapshots.Where((_, index) => index % 7 == 0).Index())
        {
            var (status, sort) = (Statuses[index % 3], Sorts[index % 5]);
            var (filter, passes) = (index % 4) switch
            {
                0 => ("overdue=true", IsOverdue),
                1 => ("assignee=none", thread => thread.Assignee is null),
                _ => ("", new Predicate<NaiveComment>(_ => true)),
            };
            var rows = await team.Admin.CsvAsync(
                $"{record.Comments}/export?status={status}&sort={sort}&{filter}&asOf={moment.ToIso()}");
            Assert.Equal(
                past.Primaries(targets, status, sort).FindAll(passes).SelectMany(primary => past.Tree(primary).Select(comment =>
                    ($"{comment.Id}", comment.Body, comment.Version > 1, primary.ClosedBy is null ? "open" : "closed",
                        primary.ClosedBy?.Name ?? "", primary.Assignee?.Name ?? "", primary.Due,
                        primary.IsShared, comment.File ?? ""))),
                rows.Select(row =>
                    (row["Comment"], row["Text"], row["Edited (UTC)"] != "", row["Status"], row["Closed by"], row["Assignee"],
                        row["Due"], row["Shared with"] == "North Audit", row["Files"].Split(' ')[0])));
        }
    }

    [Theory]
    [Trait("Tier", "Slow")]
    [InlineData(2u)]
    [InlineData(3u)]
    public Task So_do_other_seeds(uint seed) => Random_actions_give_the_lists_log_and_past_states_of_a_naive_model(seed);

    private static bool IsOverdue(NaiveComment thread) =>
        thread.ClosedBy is null && thread.Due.StartsWith("2020", StringComparison.Ordinal);

    private async Task ApplyAsync(string verb, Person who, int pick, Talk[] targets)
    {
        var (now, body) = (app.Clock.Now(), $"Text {_expectedLog.Count}");
        void Expect(string what, NaiveComment comment, string statuses = ">") =>
            _expectedLog.Add($"comment_{what} {comment.Id} {comment.On.Id} {who.MemberId} {now:O} {statuses}");

        if (verb == "post" || _model.Count == 0)
        {
            var on = targets[pick % targets.Length];
            var (isShared, file) = (pick % 3 == 0, pick % 5 == 0 ? $"{pick}.txt" : null);
            var posted = await on.TryAttachAsync(
                who, file is null ? [] : [(file, [1])], ("body", body), ("share", isShared ? "north" : ""));
            _model.Add(new(Talk.IdIn(posted), null, on, who, body, now) { IsShared = isShared, File = file });
            Expect("created", _model[^1]);
            Expect("opened", _model[^1], ">Open");
            foreach (var what in new[] { isShared ? "shared" : null, file is null ? null : "attached" }.OfType<string>())
            {
                Expect(what, _model[^1]);
            }

            return;
        }

        var primary = _model.PrimaryOf(_model[pick % _model.Count]);
        var target = verb is "close" or "reopen" or "assign" ? primary : _model[pick % _model.Count];
        var (assignee, due) = (new[] { null, who, target.On.Team.Analyst }[pick / 7 % 3], Dates[pick / 21 % 4]);
        var response = await target.On.TryAsync(who, target.Id, verb, verb == "assign"
            ? [("assignee", assignee?.Email.Split('@')[0] ?? ""), ("due", due)]
            : [("body", body), ("version", target.Version)]);
        var mayAssign = who == primary.Author || who == primary.Assignee || who == target.On.Team.Admin;
        var allowed = verb switch
        {
            "replies" => primary.ClosedBy is null,
            "edit" => who == target.Author,
            "assign" => mayAssign && primary.ClosedBy is null,
            _ => who == primary.Author || who == target.On.Team.Admin,
        };
        Assert.Equal(
            allowed ? HttpStatusCode.Redirect
            : verb == "replies" || (verb == "assign" && mayAssign) ? HttpStatusCode.Conflict
             : HttpStatusCode.Forbidden,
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
            case ("assign", _) when (target.Assignee, target.Due) != (assignee, due):
                _model[_model.IndexOf(target)] = target with { Assignee = assignee, Due = due, UpdatedAt = now };
                Expect("assigned", target);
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

    private async Task CompareListsAsync(Person reader, string url, Talk[] scope, Predicate<NaiveComment>? only = null)
    {
        foreach (var (status, sort, size) in
            from status in Statuses from sort in Sorts from size in only is null ? new[] { 15, 50, 1000 } : [15] select (status, sort, size))
        {
            var expected = _model.Primaries(scope, status, sort).FindAll(only ?? (_ => true));
            var pages = expected.Chunk(size).DefaultIfEmpty([]);
            foreach (var (index, primaries) in pages.Index())
            {
                var page = await reader.PageAsync(
                    $"{url}&status={status}&sort={sort}&size={(size == 1000 ? "all" : size)}&page={index + 1}");
                Assert.Equal(
                    primaries.SelectMany(_model.Tree).Select(comment => ((string?)$"comment-{comment.Id}", comment.Body)),
                    page.QuerySelectorAll(".cm-card")
                        .Select(card => (card.Id, card.QuerySelector(".cm-body")!.TextContent)));
                Assert.Equal(
                    $"{expected.Count}",
                    page.QuerySelector(".cm-filters [aria-current] span")!.TextContent);
            }
        }
    }

    private sealed record Step(string Verb, int Who, int Target, int Seconds);
}
