using Comments.Core;

namespace Comments.Threads;

/// <summary>How many of a list's threads are open and how many closed.</summary>
internal sealed record StatusCounts(int Open, int Closed)
{
    /// <summary>How far each was counted. One that is higher says only that there are more.</summary>
    public int Most { get; init; } = int.MaxValue;

    public int Of(ThreadStatus? status) => Chosen(status).Sum(count => Math.Min(count, Most));

    public bool IsCapped(ThreadStatus? status) => Chosen(status).Any(count => count > Most);

    public Paging PagingFor(ThreadQuery query) => new(Of(query.Status), query.Size, query.Page) { IsCapped = IsCapped(query.Status) };

    private int[] Chosen(ThreadStatus? status) => status switch
    {
        ThreadStatus.Open => [Open],
        ThreadStatus.Closed => [Closed],
        _ => [Open, Closed],
    };
}
