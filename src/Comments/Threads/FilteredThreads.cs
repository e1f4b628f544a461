using Comments.Core;

namespace Comments.Threads;

/// <summary>The threads that pass a list's filters and the access rule, as queries that have yet to run.</summary>
internal sealed class FilteredThreads(
    ThreadQuery query,
    DateOnly today,
    IReadOnlyDictionary<ThreadFilter, AppliedFilter> filters,
    Func<IQueryable<Comment>> ofAnyStatus,
    Func<bool, List<Part<Comment>>> partsOfAnyStatus)
{
    public ThreadQuery Query => query;

    public DateOnly Today => today;

    public IReadOnlyDictionary<ThreadFilter, AppliedFilter> Filters => filters;

    public IQueryable<Comment> OfAnyStatus => field ??= ofAnyStatus();

    /// <summary>Those of the query's status.</summary>
    public IQueryable<Comment> Listed => query.Status is { } status ? OfAnyStatus.Where(thread => thread.Status == status) : OfAnyStatus;

    /// <summary>The same in parts of one type and one status each, which the database can read in order along one index.</summary>
    public IEnumerable<Part<Comment>> ListedParts =>
        from status in query.Status is { } only ? [only] : Enum.GetValues<ThreadStatus>()
        from part in Parts
        select part.Where(thread => thread.Status == status);

    private List<Part<Comment>> Parts => field ??= partsOfAnyStatus(query.Related);

    public Task<StatusCounts> CountAsync(CancellationToken cancellationToken) => CountAsync(Parts, cancellationToken);

    /// <summary>Counts those of the related items alone, for an item that has such.</summary>
    public Task<StatusCounts> CountRelatedAsync(CancellationToken cancellationToken) =>
        CountAsync(partsOfAnyStatus(true).Skip(1), cancellationToken);

    public async Task<int> CountBeforeAsync(ThreadPosition position, CancellationToken cancellationToken)
    {
        var counts = ListedParts.Select(part =>
            query.Sort.Reversed().After(part.Rows, position).GroupBy(thread => thread.CommentableType, (_, same) => same.Count()));
        return (await counts.Aggregate(Queryable.Concat).ToListAsync(cancellationToken)).Sum();
    }

    /// <summary>The page that the query asks for, in order. It is empty if the query names one thread.</summary>
    public async Task<(Paging Paging, List<long> Ids)> PageAsync(StatusCounts counts, CancellationToken cancellationToken)
    {
        var (paging, sort) = (new Paging(counts.Of(query.Status), query.Size, query.Page), query.Sort);
        if (paging.Total == 0 || query.Thread is not null)
        {
            return (paging, []);
        }

        ThreadPosition? after = null;
        if (query.After is { } lastShown)
        {
            // The place right behind that thread, so that it is counted too if it is still there.
            var next = lastShown with { Id = lastShown.Id + (sort.Descending ? -1 : 1) };
            var skipped = await CountBeforeAsync(next, cancellationToken);
            (paging, after) = (paging.StartingAt(skipped), skipped < paging.Total ? lastShown : null);
        }
        else if (query.Before is { } firstShown)
        {
            paging = paging.EndingAt(await CountBeforeAsync(firstShown, cancellationToken));
        }

        // Skipping threads costs as much as reading them, so a late page is read from the list's end.
        var (size, following) = (paging.Last - paging.Skipped, paging.Total - paging.Last);
        var found = after is null && following < paging.Skipped
            ? await ReadAsync(sort.Reversed(), after, following, size, cancellationToken)
            : await ReadAsync(sort, after, after is null ? paging.Skipped : 0, size, cancellationToken);
        var page = sort.Order(found).ToList();
        return (page is [] ? paging : paging.Between(sort.CursorOf(page[0]), sort.CursorOf(page[^1])), page.ConvertAll(one => one.Id));
    }

    /// <summary>Some of the listed threads, in order. The database finds the first few of each part, and they are merged here.</summary>
    public async Task<List<ThreadPosition>> ReadAsync(
        ThreadSort sort, ThreadPosition? after, int skip, int take, CancellationToken cancellationToken)
    {
        var firstOfEach = ListedParts
            .Select(part => sort.Positions(sort.Order(after is null ? part.Rows : sort.After(part.Rows, after)).Take(skip + take)))
            .Aggregate(Queryable.Concat);
        return [.. sort.Order(await firstOfEach.ToListAsync(cancellationToken)).Skip(skip).Take(take)];
    }

    private static async Task<StatusCounts> CountAsync(IEnumerable<Part<Comment>> parts, CancellationToken cancellationToken)
    {
        var counts = await parts
            .Select(part => part.Rows.GroupBy(thread => thread.CommentableType).Select(group => new
            {
                All = group.Count(),
                Open = group.Count(thread => thread.Status == ThreadStatus.Open),
            }))
            .Aggregate(Queryable.Concat)
            .ToListAsync(cancellationToken);
        return new(counts.Sum(count => count.Open), counts.Sum(count => count.All - count.Open));
    }
}

internal sealed record StatusCounts(int Open, int Closed)
{
    public int Of(ThreadStatus? status) => status switch
    {
        ThreadStatus.Open => Open,
        ThreadStatus.Closed => Closed,
        _ => Open + Closed,
    };
}
