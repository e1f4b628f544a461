using System.Runtime.CompilerServices;
using Comments.Core;
using Comments.Threads;

namespace Comments.Export;

/// <summary>Reads every page of a list, a batch of threads at a time.</summary>
internal sealed class ExportThreads(
    CommentTables tables,
    Commentables models,
    CommentAccess access,
    ThreadFinder finder,
    Authors authors,
    TimeProvider clock)
{
    private const int CommentsPerBatch = 1000;

    public async Task<ThreadExport> BeginAsync(
        CommentUser user, ThreadQuery query, DateTime? asOf, CancellationToken cancellationToken)
    {
        var now = clock.Now();
        asOf = asOf > now ? now : asOf;
        var cover = new ExportCover(
            user.TenantId,
            query.Parent is { } parent ? (await access.DescribeAsync(parent, cancellationToken)).Label : "All threads",
            Describe(query),
            await authors.FindAsync(user.Id, cancellationToken),
            now,
            await HeadForAsync(user, cancellationToken))
        { AsOf = asOf };

        var comments = asOf is { } moment
            ? await PastComments.AtAsync(tables, moment, cancellationToken)
            : tables.Comments;
        // Earlier versions have no folded copy for the database to search, so those are searched as they are read.
        var (inSql, inMemory) = asOf is null ? (query, null) : (query with { Search = null }, query.Search);
        var threads = ThreadFinder.WithStatus(finder.OfAnyStatus(comments, user, inSql, asOf ?? now), query.Status);
        var ids = threads.Select(thread => thread.Id);
        return new ThreadExport(
            cover,
            ReadAsync(comments, query.Sort.Order(threads), user, inMemory, cancellationToken),
            comments.Where(comment => ids.Contains(comment.ThreadId)));
    }

    private static IEnumerable<List<long>> InBatches(IEnumerable<ThreadSize> threads)
    {
        (List<long> Ids, int Comments) batch = ([], 0);
        foreach (var (id, comments) in threads)
        {
            if (batch.Comments > 0 && batch.Comments + comments > CommentsPerBatch)
            {
                yield return batch.Ids;
                batch = ([], 0);
            }

            batch.Ids.Add(id);
            batch.Comments += comments;
        }

        yield return batch.Ids;
    }

    // The last entry that they may see. The tenant's own head would show them whenever something hidden happens.
    private async Task<string> HeadForAsync(CommentUser user, CancellationToken cancellationToken) =>
        await access.EachVisible(tables.Log, user)
            .OrderByDescending(entry => entry.Sequence)
            .Select(entry => entry.Digest)
            .FirstOrDefaultAsync(cancellationToken) ?? LogDigest.BeforeFirst;

    // The order is fixed first, so that a reply during the export cannot move a thread into it twice or out of it.
    private async IAsyncEnumerable<ExportedThread> ReadAsync(
        IQueryable<Comment> comments, IQueryable<Comment> ordered, CommentUser user, string? search,
        [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var sought = search is null ? null : Folding.Fold(search);
        var sizes = await ordered
            .Select(thread => new ThreadSize(thread.Id, comments.Count(comment => comment.ThreadId == thread.Id)))
            .ToListAsync(cancellationToken);
        foreach (var ids in InBatches(sizes))
        {
            var threads = await finder.LoadAsync(
                comments.Where(comment => ids.Contains(comment.ThreadId)), user, cancellationToken);
            var parents = await access.DescribeAsync(threads.Select(thread => thread.Parent), cancellationToken);
            foreach (var thread in ids.Join(threads, id => id, thread => thread.Primary.Id, (_, thread) => thread))
            {
                if (sought is null
                    || thread.Cards.Exists(card => Folding.Fold(card.Body).Contains(sought, StringComparison.Ordinal)))
                {
                    yield return new ExportedThread(thread, parents[thread.Parent]);
                }
            }
        }
    }

    private string Describe(ThreadQuery query)
    {
        string?[] parts =
        [
            $"{query.Status?.ToString() ?? "All"} threads",
            query.Related && models.Find(query.Parent?.Type)?.Related is { } related
                ? $"including those from {related.Name}"
                : null,
            query.Type is { } type ? $"on a {type}" : null,
            query.Search is { } search ? $"containing “{search}”" : null,
            query.Mine ? "started by the exporter" : null,
            query.Mentioned ? "mentioning the exporter" : null,
            query.Unanswered ? "with no reply" : null,
            query.Quiet ? $"quiet for {ThreadQuery.QuietDays} days" : null,
        ];
        return $"{string.Join(", ", parts.OfType<string>())}. {query.Sort.Label} first.";
    }

    private sealed record ThreadSize(long Id, int Comments);
}

internal sealed record ExportedThread(CommentThread Thread, CommentParent Parent);

internal sealed record ThreadExport(
    ExportCover Cover, IAsyncEnumerable<ExportedThread> Threads, IQueryable<Comment> Comments);
