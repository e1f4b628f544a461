namespace Shared;

/// <summary>One page of a list. A page past the end is the last page.</summary>
internal sealed class Paging(int total, int? size, int wantedPage)
{
    public int Total => total;

    /// <summary>Whether counting stopped at <see cref="Total"/>, before the list's end.</summary>
    public bool IsCapped { get; init; }

    public int Pages => size is null || total == 0 ? 1 : ((total - 1) / size.Value) + 1;

    public int Page => Math.Clamp(wantedPage, 1, Pages);

    public int Skipped => (Page - 1) * (size ?? 0);

    public int First => Skipped + 1;

    public int Last => Math.Min(total, Skipped + (size ?? total));

    /// <summary>The pages to link to: the first, the last that was counted, and this one's neighbours.</summary>
    public IEnumerable<int> Nearby =>
        new[] { 1, Page - 1, Page, Page + 1, Pages }.Where(page => page >= 1 && page <= Pages).Distinct();

    public IQueryable<T> Cut<T>(IOrderedQueryable<T> rows) => size is { } count ? rows.Skip(Skipped).Take(count) : rows;
}
