using System.Runtime.CompilerServices;
using Comments.Activity;
using Comments.Core;
using Comments.History;
using Comments.Threads;
using Comments.Web;

namespace Comments.Export;

/// <summary>Reads every page of a list, a batch of threads at a time.</summary>
internal sealed class ExportThreads(
    CommentTables tables,
    Commentables models,
    CommentAccess access,
    ThreadFinder finder,
    ResolveQuery resolve,
    Firms firms,
    TextSearch textSearch,
    ThreadMarks marks,
    IssueExport issue,
    Authors authors,
    TimeProvider clock)
{
    private const int CommentsPerBatch = 1000;

    /// <summary>Finds what an export holds. Nothing is logged until it is issued.</summary>
    public async Task<ThreadSelection> SelectAsync(
        CommentUser user, ThreadQuery query, DateTime? asOf, CancellationToken cancellationToken)
    {
        var now = clock.Now();
        var past =
            asOf is { } moment ? await Past.AtAsync(tables, moment > now ? now : moment, now, cancellationToken) : null;
        var comments = past is null ? tables.Comments : PastComments.At(tables, past.Sequence);
        query = await resolve.RunAsync(user, query, past?.Moment ?? now, cancellationToken);
        await firms.LoadAsync(cancellationToken);
        var inSql = past is null ? query : query with { Terms = [] };
        var threads = past is not null && query is { Related: true, Item: { } item }
            && models.Find(item.Type)?.Related is not null
            && await past.RelatedAsync(tables, item, cancellationToken) is { } related
                ? finder.OfAnyStatus(comments, user, inSql, past.Moment, related)
                : finder.OfAnyStatus(comments, user, inSql, past?.Moment ?? now);
        var leftOut = query.WithPrivate ? [] : models.PrivateTypes;
        threads = ThreadFinder.WithStatus(threads, query.Status);
        threads = ThreadFinder.WithoutTypes(threads, leftOut);
        if (past is not null && query.Terms is not [])
        {
            var ids = threads.Select(thread => thread.Id);
            var hits = await textSearch.AmongAsync(comments.Where(c => ids.Contains(c.ThreadId)), query, cancellationToken);
            threads = threads.Where(thread => EF.Parameter(hits).Contains(thread.Id));
        }

        return new(user, query, past, threads, comments)
        {
            LeftOut = user.MayAudit() ? [.. query.TypesInScope(models).Intersect(leftOut)] : [],
        };
    }

    public async Task<ThreadExport> IssueAsync(ThreadSelection selection, string format, CancellationToken cancellationToken)
    {
        var (user, query, past, threads, comments) = selection;

        // The order is fixed first, so that a reply during the export cannot move a thread into it twice or out of it.
        var sizes = await query.Sort.Order(threads)
            .Select(thread => new ThreadSize(thread.Id, comments.Count(comment => comment.ThreadId == thread.Id)))
            .ToListAsync(cancellationToken);
        var confidential = await marks.CountAsync(threads, query, past?.Sequence, cancellationToken);
        await issue.LogAsync(user, query.Item, FactsOf(selection, format, sizes.Count, confidential), cancellationToken);
        var cover = new ExportCover(
            user.TenantId,
            query.Item is { } parent ? (await DescribeAsync([parent], past, cancellationToken))[parent].Label : "All threads",
            Describe(selection, query.Search is { } search ? $"containing “{search}”" : null),
            await authors.FindAsync(user.Id, cancellationToken),
            clock.Now(),
            await issue.HeadForAsync(user, cancellationToken))
        {
            Past = past,
            Confidential = confidential,
            HasFirms = firms.All.Count > 0,
            Today = query.Found.Today,
        };
        return new(cover, ReadAsync(selection, sizes, confidential, cancellationToken));
    }

    private async IAsyncEnumerable<ExportedThread> ReadAsync(
        ThreadSelection selection, List<ThreadSize> sizes, Confidential confidential,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var past = selection.Past;
        foreach (var batch in sizes.ChunkByWeight(thread => thread.Comments, CommentsPerBatch))
        {
            var ids = batch.ConvertAll(thread => thread.Id);
            var threads = await finder.LoadAsync(
                selection.Comments.Where(comment => ids.Contains(comment.ThreadId)), selection.User, cancellationToken);
            await marks.MarkOutdatedAsync(threads, past?.Sequence ?? HistoryQueries.Now, cancellationToken);
            var parents = await DescribeAsync(threads.Select(thread => thread.Item), past, cancellationToken);
            var people =
                threads.SelectMany(thread => thread.Cards).SelectMany(card => card.People)
                .OfType<string>().Distinct().ToDictionary(id => id, id => authors[id]);
            await (past?.RenameAsync(tables, people, cancellationToken) ?? Task.CompletedTask);
            foreach (var thread in ids.Join(threads, id => id, thread => thread.Primary.Id, (_, thread) => thread))
            {
                yield return new(thread, parents[thread.Item], confidential.MarkOf(thread.Item), people)
                {
                    Firm = thread.Primary.Firm is { } key ? firms.Of(key) : null,
                };
            }
        }
    }

    private async Task<Dictionary<ItemKey, CommentParent>> DescribeAsync(
        IEnumerable<ItemKey> items, Past? past, CancellationToken cancellationToken)
    {
        var described = await access.DescribeAsync(items, cancellationToken);
        await (past?.RelabelAsync(tables, described, cancellationToken) ?? Task.CompletedTask);
        return described;
    }

    // Without the words that were sought: somebody may be looking for a secret, and nothing is erased from these facts.
    private Facts FactsOf(ThreadSelection selection, string format, int threads, Confidential confidential)
    {
        var of = selection.Query.Item is null ? "" : $" of {LogLine.ItemMark}";
        Facts facts = new()
        {
            { Facts.Did, $"exported {"thread".Counted(threads)}{of}" },
            { "format", format },
            { "filter", Describe(selection, selection.Query.Search is null ? null : "found by a search") },
        };
        (string Name, string? Value)[] more =
        [
            ("for firm", selection.User.Firm),
            ("as of", selection.Past?.Moment.ToIso()),
            ("restricted threads", confidential.Restricted is > 0 and var restricted ? LogDigest.Number(restricted) : null),
            ("admin-only threads", confidential.Private is > 0 and var hidden ? LogDigest.Number(hidden) : null),
        ];
        return [.. facts, .. more.Where(fact => fact.Value is not null).Select(fact => (fact.Name, fact.Value!))];
    }

    private string Describe(ThreadSelection selection, string? search)
    {
        var query = selection.Query;
        string?[] parts =
        [
            $"{query.Status?.ToString() ?? "All"} threads",
            selection.User.Firm is { } firm ? $"shared with {firms.Of(firm).Name}" : null,
            query.Related && models.Find(query.Item?.Type)?.Related is { } related
                ? $"including those from {related.Name}"
                : null,
            query.Type is not null && models.Find(query.Type) is null ? "on a kind of item that does not exist"
                : query.Type is { } type ? $"on a {type}" : null,
            search,
            query.Unread ? "unread by the exporter" : null,
            query.Author is { } author ? $"started by {Handle(author)}" : null,
            query.Assignee switch
            {
                null => null,
                ThreadQuery.Me => "assigned to the exporter",
                ThreadQuery.Nobody => "not assigned",
                var assignee => $"assigned to {Handle(assignee)}",
            },
            query.Overdue ? "overdue" : null,
            query.Stranded ? "whose assignee has left or lost access" : null,
            query.Branch is null ? null : $"in {query.Found.BranchLabel}",
            query.Mine ? "started by the exporter" : null,
            query.Mentioned ? "mentioning the exporter" : null,
            query.Unanswered ? "with no reply" : null,
            query.Quiet ? $"quiet for {ThreadQuery.QuietDays} days" : null,
            .. selection.LeftOut.Select(hidden => $"without notes on {hidden.AsWords().Plural()}"),
        ];
        return $"{string.Join(", ", parts.OfType<string>())}. {query.Sort.Label} first.";
    }

    private static string Handle(string typed) =>
        BodyTokens.In($"@{typed.TrimStart('@')}").FirstOrDefault().Handle is { } handle ? $"@{handle}" : "somebody unknown";

    private sealed record ThreadSize(long Id, int Comments);
}
