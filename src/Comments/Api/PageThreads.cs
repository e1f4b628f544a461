using System.Globalization;
using Comments.Core;
using Comments.Threads;

namespace Comments.Api;

/// <summary>Pages of threads and of one thread's comments. A cursor holds nothing but what its page showed.</summary>
internal sealed class PageThreads(CommentTables tables, CommentAccess access, ThreadFinder finder, Describe describe)
{
    public const int Most = 500;

    public async Task<ApiThreads> ListAsync(
        CommentUser user, ThreadQuery query, string? after, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, query.Item, cancellationToken);
        var (size, last) = (query.Size ?? Most, after is null ? null : query.Sort.ParseCursor(after) ?? throw NoCursor());
        var skip = last is null ? (int)Math.Min((query.Page - 1L) * size, int.MaxValue / 2) : 0;
        var found = await finder.FindAsync(user, query, cancellationToken);
        var page = await found.Sorted.ReadAsync(last, skip, size + 1, cancellationToken);
        var rows = await LoadAsync([.. page.Take(size).Select(position => position.Id)], cancellationToken);
        var items = ApiJson.Fit(await describe.ThreadsAsync(rows, cancellationToken));
        return new(items, items.Count < page.Count ? query.Sort.CursorOf(page[items.Count - 1]) : null);
    }

    public async Task<ApiThread> OneAsync(CommentUser user, long id, string? after, CancellationToken cancellationToken)
    {
        var thread = await access.RequireCommentAsync(user, id, cancellationToken);
        if (thread.ParentId is not null)
        {
            throw CommentRefusedException.Invalid($"That is a reply. Its thread is {thread.ThreadId}.");
        }

        var last = long.TryParse(after ?? "0", CultureInfo.InvariantCulture, out var number) ? number : throw NoCursor();
        var ids = await tables.Comments.Where(comment => comment.ThreadId == id && comment.Id > last)
            .Select(comment => comment.Id).Order().Take(Most + 1).ToListAsync(cancellationToken);
        var rows = await LoadAsync([.. ids.Take(Most)], cancellationToken);
        var comments = ApiJson.Fit(await describe.CommentsAsync(rows, cancellationToken));
        return (await describe.ThreadsAsync([thread], cancellationToken))[0] with
        {
            Comments = comments,
            Next = comments.Count < ids.Count ? LogDigest.Number(comments[^1].Id) : null,
        };
    }

    /// <summary>The first of some comments, in their order, with no more text than a page can take.</summary>
    private async Task<List<Comment>> LoadAsync(List<long> ids, CancellationToken cancellationToken)
    {
        IQueryable<Comment> Among(List<long> some) => tables.ForIdLookup<Comment>().Where(row => EF.Parameter(some).Contains(row.Id));

        var lengths = await Among(ids).Select(row => new { row.Id, row.Body.Length })
            .ToDictionaryAsync(row => row.Id, row => row.Length, cancellationToken);
        var fitting = ids.ChunkByWeight(id => lengths[id], Batches.MostCharacters).FirstOrDefault() ?? [];
        var rows = await Among(fitting).AsNoTracking().ToDictionaryAsync(row => row.Id, cancellationToken);
        return fitting.ConvertAll(id => rows[id]);
    }

    private static CommentRefusedException NoCursor() =>
        CommentRefusedException.Invalid("“after” must be the “next” of an earlier page of this list, in the same order.");
}
