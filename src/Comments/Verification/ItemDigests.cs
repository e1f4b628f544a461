using Comments.Core;
using Comments.History;

namespace Comments.Verification;

/// <summary>The digests of the stored versions and links of items, by the entry that should state them.</summary>
internal sealed class ItemDigests(Dictionary<long, string> versions, Dictionary<long, string> links)
{
    public static async Task<ItemDigests> ReadAsync(CommentTables tables, CancellationToken cancellationToken) => new(
        await ReadAsync(tables.Of<ItemVersion>(), cancellationToken),
        await ReadAsync(tables.Of<ItemLink>(), cancellationToken));

    /// <summary>A row and its entry commit together, so this needs no lock.</summary>
    public static async Task<Finding?> FindOrphanAsync(CommentTables tables, CancellationToken cancellationToken) =>
        await tables.Of<ItemVersion>().Select(version => version.Sequence)
            .Concat(tables.Of<ItemLink>().Select(link => link.Sequence))
            .AnyAsync(sequence => !tables.Log.Any(entry => entry.Sequence == sequence), cancellationToken)
            ? new(null, "a version or link of an item has no entry in the log")
            : null;

    public string? ProblemWith(LogEntry entry)
    {
        var facts = entry.Facts is null ? null : Facts.Parse(entry.Facts);
        return versions.GetValueOrDefault(entry.Sequence) != facts?[Facts.Versions]
                ? "the versions of items that are stored with it are not those that it logged"
            : links.GetValueOrDefault(entry.Sequence) != facts?[Facts.Links]
                ? "the links that are stored with it are not those that it logged"
            : null;
    }

    private static async Task<Dictionary<long, string>> ReadAsync<TRow>(
        IQueryable<TRow> rows, CancellationToken cancellationToken)
        where TRow : class, ISealedRow
    {
        Dictionary<long, string> digests = [];
        var remaining = rows;
        while (await remaining.AsNoTracking().OrderBy(row => row.Sequence).ThenBy(row => row.Place)
            .Take(CompareItems.BatchSize).ToListAsync(cancellationToken)
            is [.., { Sequence: var sequence, Place: var place }] batch)
        {
            batch.ForEach(row => digests[row.Sequence] = row.SealAfter(digests.GetValueOrDefault(row.Sequence)));
            remaining = rows.Where(row => row.Sequence >= sequence && (row.Sequence > sequence || row.Place > place));
        }

        return digests;
    }
}
