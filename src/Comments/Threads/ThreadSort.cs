using System.Globalization;
using Comments.Core;

namespace Comments.Threads;

/// <summary>An order of threads. The id breaks ties, so that every thread has one position in it.</summary>
/// <param name="Key">Its value in the address.</param>
/// <param name="Label">How an export names it. The part before the colon heads its group in the menu.</param>
/// <param name="Choice">Its line in the menu, short enough for a narrow toolbar.</param>
/// <param name="By">What it compares.</param>
/// <param name="Descending">Whether the latest comes first.</param>
internal sealed record ThreadSort(string Key, string Label, string Choice, SortBy By, bool Descending)
{
    public static readonly ThreadSort Newest = new("newest", "Recent activity: Newest", "Newest", SortBy.Activity, true);

    public static readonly ThreadSort[] All =
    [
        Newest,
        new("oldest", "Recent activity: Oldest", "Oldest", SortBy.Activity, false),
        new("created-newest", "Created: Newest", "Last created", SortBy.Creation, true),
        new("created-oldest", "Created: Oldest", "First created", SortBy.Creation, false),
        new("due", "Due date: Earliest", "Due date", SortBy.DueDate, false),
    ];

    /// <summary>Puts threads with no due date last. Each database has its own place for nulls.</summary>
    private static readonly DateOnly Never = new(9999, 1, 1);

    public string Group => Label.Split(':')[0];

    public ThreadSort Reversed() => this with { Descending = !Descending };

    public IOrderedQueryable<Comment> Order(IQueryable<Comment> threads) => (By, Descending) switch
    {
        (SortBy.Activity, true) => threads.OrderByDescending(t => t.LastActivityAt).ThenByDescending(t => t.Id),
        (SortBy.Activity, false) => threads.OrderBy(t => t.LastActivityAt).ThenBy(t => t.Id),
        (SortBy.Creation, true) => threads.OrderByDescending(t => t.CreatedAt).ThenByDescending(t => t.Id),
        (SortBy.Creation, false) => threads.OrderBy(t => t.CreatedAt).ThenBy(t => t.Id),
        (_, true) => threads.OrderByDescending(t => t.DueOn ?? Never).ThenByDescending(t => t.Id),
        (_, false) => threads.OrderBy(t => t.DueOn ?? Never).ThenBy(t => t.Id),
    };

    public IEnumerable<ThreadPosition> Order(IEnumerable<ThreadPosition> positions) => Descending
        ? positions.OrderByDescending(position => (position.Time, position.Day, position.Id))
        : positions.OrderBy(position => (position.Time, position.Day, position.Id));

    /// <summary>Reads nothing but the sort's own column, so that an index can answer alone.</summary>
    public IQueryable<ThreadPosition> Positions(IQueryable<Comment> threads) => By switch
    {
        SortBy.Activity => threads.Select(t => new ThreadPosition { Id = t.Id, Time = t.LastActivityAt }),
        SortBy.Creation => threads.Select(t => new ThreadPosition { Id = t.Id, Time = t.CreatedAt }),
        _ => threads.Select(t => new ThreadPosition { Id = t.Id, Day = t.DueOn ?? Never }),
    };

    /// <summary>A position as text, which holds nothing but what its page showed.</summary>
    public string CursorOf(ThreadPosition position) =>
        FormattableString.Invariant($"{Key}.{position.Time?.Ticks ?? position.Day?.DayNumber}.{position.Id}");

    /// <summary>Null unless it is a cursor of this sort.</summary>
    public ThreadPosition? ParseCursor(string? cursor)
    {
        if (cursor?.Split('.') is not [var key, var valueText, var idText] || key != Key
            || !long.TryParse(valueText, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            || !long.TryParse(idText, NumberStyles.None, CultureInfo.InvariantCulture, out var id)
            || value > (By == SortBy.DueDate ? Never.DayNumber : DateTime.MaxValue.Ticks))
        {
            return null;
        }

        return By == SortBy.DueDate
            ? new() { Id = id, Day = DateOnly.FromDayNumber((int)value) }
            : new() { Id = id, Time = new DateTime(value, DateTimeKind.Utc) };
    }

    public IQueryable<Comment> After(IQueryable<Comment> threads, ThreadPosition position)
    {
        var (id, time, day) = (position.Id, position.Time, position.Day);
        return (By, Descending) switch
        {
            (SortBy.Activity, true) => threads.Where(t => t.LastActivityAt <= time && (t.LastActivityAt < time || t.Id < id)),
            (SortBy.Activity, false) => threads.Where(t => t.LastActivityAt >= time && (t.LastActivityAt > time || t.Id > id)),
            (SortBy.Creation, true) => threads.Where(t => t.CreatedAt <= time && (t.CreatedAt < time || t.Id < id)),
            (SortBy.Creation, false) => threads.Where(t => t.CreatedAt >= time && (t.CreatedAt > time || t.Id > id)),
            (_, true) => threads.Where(t => (t.DueOn ?? Never) <= day && ((t.DueOn ?? Never) < day || t.Id < id)),
            (_, false) => threads.Where(t => (t.DueOn ?? Never) >= day && ((t.DueOn ?? Never) > day || t.Id > id)),
        };
    }
}

internal enum SortBy
{
    Activity,
    Creation,
    DueDate,
}

/// <summary>Where a thread stands in one sort: by a time or by a day.</summary>
internal sealed record ThreadPosition
{
    public required long Id { get; init; }

    public DateTime? Time { get; init; }

    public DateOnly? Day { get; init; }
}
