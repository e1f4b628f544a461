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

    /// <summary>The entries that follow a sequence number, in order.</summary>
    public static async Task<List<Logged>> BatchAsync(
        this CommentTables tables, IQueryable<LogEntry> entries, long after, int count,
        CancellationToken cancellationToken)
    {
        var next = entries.Where(entry => entry.Sequence > after).OrderBy(entry => entry.Sequence).Take(count);
        return [.. (await tables.WithText(next).ToListAsync(cancellationToken)).OrderBy(logged => logged.Entry.Sequence)];
    }

    public static async Task<LogHead> HeadAsync(this CommentTables tables, CancellationToken cancellationToken) =>
        await tables.LogHeads.AsNoTracking().SingleOrDefaultAsync(cancellationToken)
            ?? new LogHead { TenantId = tables.TenantId ?? "" };
}
