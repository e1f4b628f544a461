using Comments.Core;

namespace Comments.Threads;

/// <summary>Finds pages and positions in a list. The database reads each of its parts along an index, and merges them.</summary>
internal sealed class SortedThreads(
    IEnumerable<IQueryable<Comment>> parts, ThreadSort sort, Func<IQueryable<ItemTotal>> totals, CommentTables tables)
{
    /// <summary>The page that the query asks for, in order.</summary>
    public async Task<(Paging Paging, List<long> Ids)> PageAsync(ThreadQuery query, int total, CancellationToken cancellationToken)
    {
        var (paging, after) = (new Paging(total, query.Size, query.Page), query.After);
        if (total == 0)
        {
            return (paging, []);
        }

        if (after is not null)
        {
            // The position right behind that thread, so that it is counted too if it is still there.
            var skipped = await CountBeforeAsync(after with { Id = after.Id + (sort.Descending ? -1 : 1) }, cancellationToken);
            (paging, after) = (paging.StartingAt(skipped), skipped < total ? after : null);
        }
        else if (query.Before is { } before)
        {
            paging = paging.EndingAt(await CountBeforeAsync(before, cancellationToken));
        }

        var orderedAt = (query.After ?? query.Before)?.OrderedAt;
        var page = after is null
            ? await ReadByNumberAsync(paging, orderedAt, cancellationToken)
            : await ReadAsync(after, 0, paging.Last - paging.Skipped, cancellationToken);
        if (page is [var first, ..] && (paging.HasPrevious || paging.HasNext))
        {
            orderedAt ??= await LatestActivityAsync(paging, first, cancellationToken);
            paging = paging.Between(
                sort.CursorOf(first with { OrderedAt = orderedAt }), sort.CursorOf(page[^1] with { OrderedAt = orderedAt }));
        }

        return (paging, page.ConvertAll(position => position.Id));
    }

    public async Task<int> CountBeforeAsync(ThreadPosition position, CancellationToken cancellationToken)
    {
        var counts = PositionsAt(position.OrderedAt).Select(part => sort.Reversed().After(part, position))
            .Select(before => tables.OneRow.Select(_ => before.Count()));
        return (await counts.Aggregate(Queryable.Concat).ToListAsync(cancellationToken)).Sum();
    }

    public Task<List<ThreadPosition>> ReadAsync(ThreadPosition? after, int skip, int take, CancellationToken cancellationToken) =>
        MergeAsync(
            PositionsAt(after?.OrderedAt).Select(part => after is null ? part : sort.After(part, after)), sort, skip, take, cancellationToken);

    // Skipped as they arrive, because EF compiles a query anew for each way in which its numbers can be equal.
    private static async Task<List<ThreadPosition>> MergeAsync(
        IEnumerable<IQueryable<ThreadPosition>> positions, ThreadSort order, int skip, int take, CancellationToken cancellationToken)
    {
        var firstOfEach = positions.Select(part => order.Order(part).Take(skip + take)).Aggregate(Queryable.Concat);
        return await order.Order(firstOfEach).Take(skip + take).AsAsyncEnumerable().Skip(skip).ToListAsync(cancellationToken);
    }

    // Skipping threads costs as much as reading them, so a late page is read from the list's end.
    private async Task<List<ThreadPosition>> ReadByNumberAsync(Paging paging, DateTime? orderedAt, CancellationToken cancellationToken)
    {
        var (size, following) = (paging.Last - paging.Skipped, paging.Total - paging.Last);
        if (following >= paging.Skipped)
        {
            return await MergeAsync(PositionsAt(orderedAt), sort, paging.Skipped, size, cancellationToken);
        }

        var page = await MergeAsync(PositionsAt(orderedAt), sort.Reversed(), following, size, cancellationToken);
        page.Reverse();
        return page;
    }

    /// <summary>The moment whose order Next and Previous keep to. Null if activity does not move threads in this sort.</summary>
    private async Task<DateTime?> LatestActivityAsync(Paging paging, ThreadPosition firstOnPage, CancellationToken cancellationToken)
    {
        if (sort.By != SortBy.Activity)
        {
            return null;
        }

        if (sort.Descending && !paging.HasPrevious)
        {
            return firstOnPage.Time;
        }

        return await totals().MaxAsync(total => (DateTime?)total.LastActivityAt, cancellationToken);
    }

    /// <summary>With a moment, the threads that have been active since then stand where the log says that they stood.</summary>
    private IEnumerable<IQueryable<ThreadPosition>> PositionsAt(DateTime? moment)
    {
        if (moment is null)
        {
            return parts.Select(sort.Positions);
        }

        var earlier = ThreadActivity.In(tables.Log).Where(activity => activity.At <= moment);
        var unmoved = parts.Select(part => sort.Positions(part.Where(thread => thread.LastActivityAt <= moment)));
        var moved = parts.Select(part => part.Where(thread => thread.LastActivityAt > moment).Select(thread => new ThreadPosition
        {
            Id = thread.Id,
            Time = earlier.Where(activity => activity.ThreadId == thread.Id).Max(activity => (DateTime?)activity.At) ?? thread.LastActivityAt,
        }));
        return unmoved.Concat(moved);
    }
}
