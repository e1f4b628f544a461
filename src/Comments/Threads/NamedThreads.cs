using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// A list that <see cref="FewThreads"/> has named. It is read once, and then counted and paged here, since the database would
/// look up every thread again for each count and for the page.
/// </summary>
internal sealed class NamedThreads(List<(long Id, ThreadStatus? Status)> inOrder)
{
    public StatusCounts Counts => new(IdsOf(ThreadStatus.Open).Count(), IdsOf(ThreadStatus.Closed).Count());

    public static async Task<NamedThreads> ReadAsync(IOrderedQueryable<Comment> threads, CancellationToken cancellationToken) =>
        new((await threads.Select(thread => new { thread.Id, thread.Status }).ToListAsync(cancellationToken))
            .ConvertAll(thread => (thread.Id, thread.Status)));

    public List<long> OnPage(ThreadStatus? status, Paging paging) => [.. IdsOf(status).Take(paging.Skipped..paging.Last)];

    private IEnumerable<long> IdsOf(ThreadStatus? status) =>
        inOrder.Where(thread => status is null || thread.Status == status).Select(thread => thread.Id);
}
