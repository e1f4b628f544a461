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
    ThreadLoader loader,
    Firms firms,
    ThreadMarks marks,
    IssueExport issue,
    Authors authors,
    TimeProvider clock)
{
    private const int CommentsPerBatch = 1000;

    /// <summary>Finds what an export holds. Nothing is logged until it is issued.</summary>
    public async Task<ThreadSelection> SelectAsync(
        CommentUser user, ThreadQuery query, DateTime? asOf, bool withPrivate, CancellationToken cancellationToken)
    {
        var now = clock.Now();
        var past =
            asOf is { } moment ? await Past.AtAsync(tables, moment > now ? now : moment, now, cancellationToken) : null;
        PastState? then = null;
        if (past is not null)
        {
            var hasRelated = query.Related && models.Find(query.Item?.Type)?.Related is not null;
            var related = hasRelated ? await past.RelatedAsync(tables, query.Item!.Value, cancellationToken) : null;
            then = new(PastComments.At(tables, past.Sequence), past.Moment, related);
        }

        await firms.LoadAsync(cancellationToken);
        var found = await finder.FindAsync(user, query, cancellationToken, then);
        var leftOut = withPrivate ? [] : models.PrivateTypes;
        var threads = leftOut is [] ? found.Listed : found.Listed.Where(thread => !EF.Constant(leftOut).Contains(thread.CommentableType));
        return new(user, found, past, threads, then?.Comments ?? tables.Comments)
        {
            LeftOut = user.MayAudit() ? [.. query.TypesInScope(models).Intersect(leftOut)] : [],
        };
    }

    public async Task<ThreadExport> IssueAsync(ThreadSelection selection, string format, CancellationToken cancellationToken)
    {
        var (user, found, past, threads, comments) = selection;
        var query = found.Query;

        // The order is fixed first, so that a reply during the export cannot move a thread into it twice or out of it.
        var sizes = await query.Sort.Order(query.Sort.Positions(threads))
            .Select(thread => new ThreadSize(thread.Id, comments.Count(comment => comment.ThreadId == thread.Id)))
            .ToListAsync(cancellationToken);
        var confidential = await marks.CountAsync(threads, query, past?.Sequence, cancellationToken);
        await issue.LogAsync(user, query.Item, FactsOf(selection, format, sizes.Count, confidential), cancellationToken);
        var cover = new ExportCover(
            user.TenantId,
            query.Item is { } item ? (await DescribeAsync([item], past, cancellationToken))[item].Label : "All threads",
            Describe(selection, filter => filter.ExportWording),
            await authors.FindAsync(user.Id, cancellationToken),
            clock.Now(),
            await issue.HeadForAsync(user, cancellationToken))
        {
            Past = past,
            Confidential = confidential,
            HasFirms = firms.All.Count > 0,
            Today = found.Today,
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
            var threads = await loader.LoadAsync(ids, selection.User, cancellationToken, selection.Comments);
            await marks.MarkOutdatedAsync(threads, past?.Sequence ?? HistoryQueries.Now, cancellationToken);
            var items = await DescribeAsync(threads.Select(thread => thread.Item), past, cancellationToken);
            var people =
                threads.SelectMany(thread => thread.Cards).SelectMany(card => card.People)
                .OfType<string>().Distinct().ToDictionary(id => id, id => authors[id]);
            if (past is not null)
            {
                await past.RenameAsync(tables, people, cancellationToken);
            }

            foreach (var thread in threads)
            {
                yield return new(thread, items[thread.Item], confidential.MarkOf(thread.Item), people)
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
        if (past is not null)
        {
            await past.RelabelAsync(tables, described, cancellationToken);
        }

        return described;
    }

    private Facts FactsOf(ThreadSelection selection, string format, int threads, Confidential confidential)
    {
        var of = selection.Found.Query.Item is null ? "" : $" of {LogLine.ItemMark}";
        Facts facts = new()
        {
            { Facts.Did, $"exported {"thread".Counted(threads)}{of}" },
            { "format", format },
            { "filter", Describe(selection, filter => filter.LogWording) },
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

    private string Describe(ThreadSelection selection, Func<AppliedFilter, string> wording)
    {
        var query = selection.Found.Query;
        string?[] parts =
        [
            $"{query.Status?.ToString() ?? "All"} threads",
            selection.User.Firm is { } firm ? $"shared with {firms.Of(firm).Name}" : null,
            query.Related && models.Find(query.Item?.Type)?.Related is { } related
                ? $"including those from {related.Name}"
                : null,
            .. selection.Found.Filters.Values.Select(wording),
            .. selection.LeftOut.Select(hidden => $"without notes on {hidden.AsWords().Plural()}"),
        ];
        return $"{string.Join(", ", parts.OfType<string>())}. {query.Sort.Label} first.";
    }

    private sealed record ThreadSize(long Id, int Comments);
}
