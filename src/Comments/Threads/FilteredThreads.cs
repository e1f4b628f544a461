using Comments.Core;

namespace Comments.Threads;

/// <summary>The threads that pass a list's filters and the access rule, as queries that have yet to run.</summary>
internal sealed class FilteredThreads(
    ThreadQuery query,
    DateOnly today,
    IReadOnlyDictionary<ThreadFilter, AppliedFilter> filters,
    Func<IQueryable<Comment>> ofAnyStatus,
    Func<bool, List<Part<Comment>>> partsOfAnyStatus,
    Func<IQueryable<ItemTotal>> totals,
    CommentTables tables)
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

    public SortedThreads Sorted => new(ListedParts.Select(part => part.Rows), query.Sort, totals, tables);

    private List<Part<Comment>> Parts => field ??= partsOfAnyStatus(query.Related);

    public Task<StatusCounts> CountAsync(CancellationToken cancellationToken) => CountAsync(Parts, cancellationToken);

    /// <summary>Counts those of the related items alone, for an item that has such.</summary>
    public Task<StatusCounts> CountRelatedAsync(CancellationToken cancellationToken) =>
        CountAsync(partsOfAnyStatus(true).Skip(1), cancellationToken);

    // A plain count for each status takes SQLite 60% of the time of one that groups.
    private async Task<StatusCounts> CountAsync(IEnumerable<Part<Comment>> parts, CancellationToken cancellationToken)
    {
        var ofEachPart =
            from part in parts
            let open = part.Where(thread => thread.Status == ThreadStatus.Open).Rows
            let closed = part.Where(thread => thread.Status == ThreadStatus.Closed).Rows
            select tables.OneRow.Select(_ => new { Open = open.Count(), Closed = closed.Count() });
        var counts = await ofEachPart.Aggregate(Queryable.Concat).ToListAsync(cancellationToken);
        return new(counts.Sum(count => count.Open), counts.Sum(count => count.Closed));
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
