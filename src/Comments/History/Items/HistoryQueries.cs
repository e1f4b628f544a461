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
            all.Where(other => other.CommentableType == version.CommentableType && other.CommentableId == version.CommentableId
                && other.Sequence <= sequence).Max(other => (long?)other.Sequence)
            ?? all.Where(other => other.CommentableType == version.CommentableType && other.CommentableId == version.CommentableId)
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

    /// <summary>For each model whose items the log keeps, the entry from which on it does.</summary>
    public static async Task<Dictionary<string, LogEntry>> StartsAsync(
        this CommentTables tables, CancellationToken cancellationToken)
    {
        var entries = await tables.AboutNoItem(LogEvent.StartingState).AsNoTracking().ToListAsync(cancellationToken);
        return entries.OrderBy(entry => entry.Sequence)
            .SelectMany(entry => Facts.Parse(entry.Facts).Where(fact => fact.Name == TypeFact), (entry, fact) => (fact.Value, entry))
            .DistinctBy(start => start.Value)
            .ToDictionary();
    }

    /// <summary>Naming the item lets an index find them.</summary>
    public static IQueryable<LogEntry> AboutNoItem(this CommentTables tables, string what) =>
        tables.Log.Where(entry => entry.CommentableType == "" && entry.CommentableId == 0 && entry.Event == what);

    /// <summary>For each thread that was closed as of an entry, its item's version at the closing and as of that entry.</summary>
    public static IQueryable<SignOff> SignOffs(this CommentTables tables, IReadOnlyCollection<long> threadIds, long sequence)
    {
        var (statuses, versions) = (
            tables.Log.Where(entry => entry.NewStatus != null && entry.Sequence <= sequence),
            tables.Of<ItemVersion>().Where(version => version.Sequence <= sequence));
        return
            from closing in statuses
            where EF.Parameter(threadIds).Contains(closing.CommentId) && closing.NewStatus == ThreadStatus.Closed
                && !statuses.Any(later => later.CommentId == closing.CommentId && later.Sequence > closing.Sequence)
            select new SignOff
            {
                ThreadId = closing.CommentId,
                Sequence = closing.Sequence,
                // Closed before the starting state, it is compared with that.
                TextThen = versions
                    .Where(v => v.CommentableType == closing.CommentableType && v.CommentableId == closing.CommentableId)
                    .Where(v => v.Sequence < closing.Sequence || !versions.Any(earlier =>
                        earlier.CommentableType == v.CommentableType && earlier.CommentableId == v.CommentableId
                        && earlier.Sequence < v.Sequence))
                    .OrderByDescending(v => v.Sequence)
                    .Select(v => v.TextDigest)
                    .FirstOrDefault(),
                TextNow = versions
                    .Where(v => v.CommentableType == closing.CommentableType && v.CommentableId == closing.CommentableId)
                    .OrderByDescending(v => v.Sequence)
                    .Select(v => v.TextDigest)
                    .FirstOrDefault(),
            };
    }
}

/// <summary>The closing of a thread, with the digests of its item's text.</summary>
internal sealed class SignOff
{
    public required long ThreadId { get; init; }

    public required long Sequence { get; init; }

    public required string? TextThen { get; init; }

    public required string? TextNow { get; init; }
}
