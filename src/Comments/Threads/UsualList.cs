using System.Linq.Expressions;
using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// The list that most pages show, as compiled queries: one item's threads, newest first, for somebody who sees them all.
/// It gives what <see cref="ThreadFinder"/> would, without putting the queries together anew for each request.
/// </summary>
internal sealed class UsualList(CommentTables tables)
{
    private static readonly Compiled<Func<DbContext, string, string, long, IAsyncEnumerable<StatusCounts>>> Counts = new(
        () => EF.CompileAsyncQuery((DbContext db, string tenantId, string type, long id) => db.Set<Comment>()
            .Where(thread => thread.TenantId == tenantId && thread.CommentableType == type && thread.CommentableId == id
                && thread.Status != null)
            .GroupBy(thread => thread.CommentableType)
            .Select(threads => new StatusCounts(
                threads.Count(thread => thread.Status == ThreadStatus.Open),
                threads.Count(thread => thread.Status == ThreadStatus.Closed)))));

    private static readonly Compiled<Func<DbContext, string, string, string, long, ThreadStatus?, int, int, IAsyncEnumerable<Card>>>
        Page = new(() => AsCards((db, tenantId, userId, type, id, status, skipped, size) => db.Set<Comment>()
            .Where(thread => thread.TenantId == tenantId && thread.CommentableType == type && thread.CommentableId == id
                && thread.Status != null && (status == null || thread.Status == status))
            .OrderByDescending(thread => thread.LastActivityAt).ThenByDescending(thread => thread.Id)
            .Skip(skipped).Take(size)
            .Select(thread => thread.Id)
            .Join(
                db.Set<Comment>().Where(comment => comment.TenantId == tenantId),
                threadId => threadId, comment => comment.ThreadId, (_, comment) => comment)));

    public static bool Is(ThreadQuery query, CommentUser user) => !user.IsGuest() && query.Sort == ThreadSort.Newest
        && query is { Item: not null, Related: false, IsNarrowed: false, Thread: null, Size: not null };

    public async Task<StatusCounts> CountAsync(ItemKey item, CancellationToken cancellationToken) =>
        await Counts.For(tables.Db)(tables.Db, tables.TenantId!, item.Type, item.Id).SingleOrDefaultAsync(cancellationToken)
            ?? new(0, 0);

    public IAsyncEnumerable<Card> Cards(CommentUser user, ThreadQuery query, Paging paging) => Page.For(tables.Db)(
        tables.Db, tables.TenantId!, user.Id, query.Item!.Value.Type, query.Item.Value.Id, query.Status, paging.Skipped,
        query.Size!.Value);

    private static Func<DbContext, string, string, string, long, ThreadStatus?, int, int, IAsyncEnumerable<Card>> AsCards(
        Expression<Func<DbContext, string, string, string, long, ThreadStatus?, int, int, IQueryable<Comment>>> comments)
    {
        var given = comments.Parameters;
        return EF.CompileAsyncQuery(
            Expression.Lambda<Func<DbContext, string, string, string, long, ThreadStatus?, int, int, IQueryable<Card>>>(
                CardQuery.Of(comments.Body, db: given[0], tenantId: given[1], userId: given[2], Expression.Constant(true)), given));
    }
}
