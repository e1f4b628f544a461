namespace Shared;

/// <summary>One page of a list. A page past the end is the last page.</summary>
internal sealed record Paging
{
    /// <summary>The parameters of Next and Previous, in a list whose rows can move or leave while somebody pages.</summary>
    public const string AfterName = "pageAfter", BeforeName = "pageBefore";

    private readonly int _size;

    /// <summary>A null size puts all on one page.</summary>
    public Paging(int total, int? size, int wantedPage)
    {
        (Total, _size) = (total, size ?? Math.Max(total, 1));
        Skipped = (Math.Clamp(wantedPage, 1, Math.Max(PagesFor(total), 1)) - 1) * _size;
        Last = Math.Min(total, Skipped + _size);
    }

    public int Total { get; }

    public int Skipped { get; private init; }

    public int First => Skipped + 1;

    public int Last { get; private init; }

    public int Pages => Math.Max(PagesFor(Total), 1);

    /// <summary>The nearest one, if Next or Previous has led to rows that no numbered page starts with.</summary>
    public int Page => Last == Total ? Pages : Math.Min(((Skipped + (_size / 2)) / _size) + 1, Pages);

    public bool HasPrevious => Skipped > 0;

    public bool HasNext => Last < Total;

    /// <summary>The positions of the page's first and last row, from which Previous and Next continue.</summary>
    public (string First, string Last)? Cursors { get; private init; }

    /// <summary>The pages to link to: the first, the last, and this one's neighbours.</summary>
    public IEnumerable<int> Nearby =>
        new[] { 1, Page - 1, Page, Page + 1, Pages }.Where(page => page >= 1 && page <= Pages).Distinct();

    /// <summary>The page that follows some rows, or the last page if none does.</summary>
    public Paging StartingAt(int skipped) => skipped < Total
        ? this with { Skipped = skipped, Last = Math.Min(Total, skipped + _size) }
        : new(Total, _size, int.MaxValue);

    /// <summary>The page that ends with a row, or the first page if that is before the list's start.</summary>
    public Paging EndingAt(int last) => last > 0
        ? this with { Skipped = Math.Max(0, last - _size), Last = last }
        : new(Total, _size, 1);

    public Paging Between(string first, string last) => this with { Cursors = (first, last) };

    public IQueryable<T> Cut<T>(IOrderedQueryable<T> rows) => rows.Skip(Skipped).Take(Math.Max(Last - Skipped, 1));

    private int PagesFor(int rows) => (rows + _size - 1) / _size;
}
