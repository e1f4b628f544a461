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

    public IOrderedQueryable<ThreadPosition> Order(IQueryable<ThreadPosition> positions) => (By, Descending) switch
    {
        (SortBy.DueDate, true) => positions.OrderByDescending(p => p.Day).ThenByDescending(p => p.Id),
        (SortBy.DueDate, false) => positions.OrderBy(p => p.Day).ThenBy(p => p.Id),
        (_, true) => positions.OrderByDescending(p => p.Time).ThenByDescending(p => p.Id),
        (_, false) => positions.OrderBy(p => p.Time).ThenBy(p => p.Id),
    };

    /// <summary>Reads nothing but the sort's own column, so that an index can answer alone.</summary>
    public IQueryable<ThreadPosition> Positions(IQueryable<Comment> threads) => By switch
    {
        SortBy.Activity => threads.Select(t => new ThreadPosition { Id = t.Id, Time = t.LastActivityAt }),
        SortBy.Creation => threads.Select(t => new ThreadPosition { Id = t.Id, Time = t.CreatedAt }),
        _ => threads.Select(t => new ThreadPosition { Id = t.Id, Day = t.DueOn ?? Never }),
    };

    /// <summary>A position as text, which holds nothing that its reader may not see.</summary>
    public string CursorOf(ThreadPosition position)
    {
        long?[] numbers = [position.Time?.Ticks ?? position.Day?.DayNumber, position.Id, position.OrderedAt?.Ticks];
        return $"{Key}.{string.Join('.', numbers.OfType<long>().Select(number => number.ToString(CultureInfo.InvariantCulture)))}";
    }

    /// <summary>Null unless it is a cursor of this sort.</summary>
    public ThreadPosition? ParseCursor(string? cursor)
    {
        if (cursor?.Split('.') is not [var key, .. var rest] || key != Key)
        {
            return null;
        }

        static long Number(string text) => long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number <= DateTime.MaxValue.Ticks ? number : -1;
        return (By, Array.ConvertAll(rest, Number)) switch
        {
            (SortBy.DueDate, [>= 0 and var day, >= 0 and var id]) =>
                day <= Never.DayNumber ? new() { Id = id, Day = DateOnly.FromDayNumber((int)day) } : null,
            (_, [>= 0 and var time, >= 0 and var id]) => new() { Id = id, Time = new(time, DateTimeKind.Utc) },
            (SortBy.Activity, [>= 0 and var time, >= 0 and var id, >= 0 and var moment]) =>
                new() { Id = id, Time = new(time, DateTimeKind.Utc), OrderedAt = new(moment, DateTimeKind.Utc) },
            _ => null,
        };
    }

    public IQueryable<ThreadPosition> After(IQueryable<ThreadPosition> positions, ThreadPosition position)
    {
        var (id, time, day) = (position.Id, position.Time, position.Day);
        return (By, Descending) switch
        {
            (SortBy.DueDate, true) => positions.Where(p => p.Day <= day && (p.Day < day || p.Id < id)),
            (SortBy.DueDate, false) => positions.Where(p => p.Day >= day && (p.Day > day || p.Id > id)),
            (_, true) => positions.Where(p => p.Time <= time && (p.Time < time || p.Id < id)),
            (_, false) => positions.Where(p => p.Time >= time && (p.Time > time || p.Id > id)),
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

    /// <summary>On Next and Previous, the moment whose order to keep to, so that no answered thread is skipped or repeated.</summary>
    public DateTime? OrderedAt { get; init; }
}
