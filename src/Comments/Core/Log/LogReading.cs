using System.Runtime.CompilerServices;

namespace Comments.Core;

/// <summary>An entry, with the text that its comment had once it had happened and when that text was written.</summary>
/// <remarks>Those are null if it is about no comment, or if rows were removed behind the module's back.</remarks>
internal sealed record Logged(LogEntry Entry, string? Text, DateTime? TextWrittenAt);

internal static class LogReading
{
    /// <summary>The one query for a comment's text at the version that an entry names.</summary>
    public static IQueryable<Logged> WithText(this CommentTables tables, IQueryable<LogEntry> entries) =>
        entries.AsNoTracking().LeftJoin(
            tables.Versions,
            entry => new { entry.CommentId, entry.Version },
            version => new { version.CommentId, version.Version },
            (entry, version) => new Logged(entry, version!.Body, version.CreatedAt));

    /// <summary>
    /// For looking up some comments or threads. With a plain comparison, SQLite would read the tenant's whole log by its
    /// key each time, and not their entries by an index.
    /// </summary>
    public static IQueryable<LogEntry> LogUpTo(this CommentTables tables, long sequence) =>
        tables.Log.Where(entry => entry.Sequence - sequence <= 0);

    /// <summary>The entries that follow a sequence number, in order.</summary>
    public static async Task<List<Logged>> BatchAsync(
        this CommentTables tables, IQueryable<LogEntry> entries, long after, int count,
        CancellationToken cancellationToken)
    {
        var next = entries.Where(entry => entry.Sequence > after).OrderBy(entry => entry.Sequence).Take(count);
        return [.. (await tables.WithText(next).ToListAsync(cancellationToken)).OrderBy(logged => logged.Entry.Sequence)];
    }

    /// <summary>All of some entries in order, in batches that are bounded both in rows and in text.</summary>
    public static async IAsyncEnumerable<List<Logged>> InBatchesAsync(
        this CommentTables tables, IQueryable<LogEntry> entries, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        const int MostRows = 500;
        var after = 0L;
        while (await SizesAsync(after) is [_, ..] sizes)
        {
            foreach (var batch in sizes.ChunkByWeight(size => size.Length, Batches.MostCharacters))
            {
                yield return await tables.BatchAsync(entries, after, batch.Count, cancellationToken);
                after = batch[^1].Sequence;
            }
        }

        Task<List<Size>> SizesAsync(long after) => entries.Where(entry => entry.Sequence > after)
            .OrderBy(entry => entry.Sequence)
            .Take(MostRows)
            .Select(entry => new Size(
                entry.Sequence,
                tables.Versions.Where(version => version.CommentId == entry.CommentId && version.Version == entry.Version)
                    .Select(version => (version.Body + Lengths.End).Length).FirstOrDefault()))
            .ToListAsync(cancellationToken);
    }

    public static async Task<LogHead> HeadAsync(this CommentTables tables, CancellationToken cancellationToken) =>
        await tables.LogHeads.AsNoTracking().SingleOrDefaultAsync(cancellationToken)
            ?? new LogHead { TenantId = tables.TenantId ?? "" };

    private sealed record Size(long Sequence, int Length);
}
