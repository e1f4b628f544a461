using Comments.Core;

namespace Comments.History;

/// <summary>What the log knew of the host's items at some entry. These apply no access rule.</summary>
internal static class HistoryQueries
{
    /// <summary>A sequence number past every entry.</summary>
    public const long Now = long.MaxValue;

    /// <summary>The name of the facts in which a starting state lists the models that it covers.</summary>
    public const string TypeFact = "type";

    /// <summary>Each item's version as of an entry. For one that was first recorded later, that first version.</summary>
    public static IQueryable<ItemVersion> VersionsAt(this CommentTables tables, long sequence)
    {
        var all = tables.Of<ItemVersion>();
        return all.AsNoTracking().Where(version => version.Sequence == (
            all.Where(
                other => other.CommentableType == version.CommentableType && other.CommentableId == version.CommentableId
                && other.Sequence <= sequence).Max(other => (long?)other.Sequence)
            ?? all.Where(other => other.CommentableType == version.CommentableType
                && other.CommentableId == version.CommentableId)
                .Min(other => (long?)other.Sequence)));
    }

    /// <summary>The links that stood as of an entry.</summary>
    public static IQueryable<ItemLink> LinksAt(this CommentTables tables, long sequence)
    {
        var upToThen = tables.Of<ItemLink>().Where(link => link.Sequence <= sequence);
        return upToThen.Where(link => link.IsLinked && !upToThen.Any(later =>
            later.OwnerType == link.OwnerType && later.OwnerId == link.OwnerId && later.RelatedId == link.RelatedId
            && later.Sequence > link.Sequence));
    }

    /// <summary>Each versioned model's starting-state entry, by its type.</summary>
    public static async Task<Dictionary<string, LogEntry>> StartingStatesAsync(
        this CommentTables tables, CancellationToken cancellationToken)
    {
        var entries = await tables.EntriesWithoutItem(LogEvent.StartingState).AsNoTracking().ToListAsync(cancellationToken);
        return entries.OrderBy(entry => entry.Sequence)
            .SelectMany(entry => Facts.Parse(entry.Facts).Where(fact => fact.Name == TypeFact), (entry, fact) =>
                (fact.Value, entry))
            .DistinctBy(start => start.Value)
            .ToDictionary();
    }

    /// <summary>Filters on the empty item key, so that the log's index by item is used.</summary>
    public static IQueryable<LogEntry> EntriesWithoutItem(this CommentTables tables, string what) =>
        tables.Log.Where(entry => entry.CommentableType == "" && entry.CommentableId == 0 && entry.Event == what);

    /// <summary>
    /// The entries that created these threads' comments, and each thread's current closing, as of a sequence number.
    /// </summary>
    public static IQueryable<LogEntry> Statements(
        this CommentTables tables, IReadOnlyCollection<long> threadIds, long sequence)
    {
        var upToThen = tables.LogUpTo(sequence);
        return upToThen.Where(entry => EF.Parameter(threadIds).Contains(entry.ThreadId)
            && (entry.Event == LogEvent.CommentCreated
                || (entry.Event == LogEvent.CommentImported && entry.PreviousStatus == null)
                || (entry.NewStatus == ThreadStatus.Closed && !upToThen.Any(later =>
                    later.CommentId == entry.CommentId && later.NewStatus != null && later.Sequence > entry.Sequence))));
    }

    /// <summary>Keeps the entries whose item's text had changed by a later sequence number.</summary>
    public static IQueryable<LogEntry> WrittenBeforeTextChanged(
        this CommentTables tables, IQueryable<LogEntry> entries, long sequence)
    {
        var versions = tables.Of<ItemVersion>().Where(version => version.Sequence <= sequence);

        // An entry from before the starting state is compared with that.
        return entries.Where(e =>
            (versions.Where(v => v.CommentableType == e.CommentableType && v.CommentableId == e.CommentableId && v.Sequence < e.Sequence)
                    .OrderByDescending(v => v.Sequence).Select(v => v.TextDigest).FirstOrDefault()
                ?? versions.Where(v => v.CommentableType == e.CommentableType && v.CommentableId == e.CommentableId)
                    .OrderBy(v => v.Sequence).Select(v => v.TextDigest).FirstOrDefault()
                ?? "")
            != (versions.Where(v => v.CommentableType == e.CommentableType && v.CommentableId == e.CommentableId)
                    .OrderByDescending(v => v.Sequence).Select(v => v.TextDigest).FirstOrDefault()
                ?? ""));
    }
}
