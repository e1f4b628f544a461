namespace Comments.Core;

/// <summary>
/// Reads some comments, and the last entry of each kind that each has. The queries are compiled because every reply runs
/// them while the tenant's other writers wait.
/// </summary>
internal static class LatestEntries
{
    private static readonly Compiled<Func<DbContext, string, long[], IAsyncEnumerable<Comment>>> Comments = new(
        () => EF.CompileAsyncQuery((DbContext db, string tenantId, long[] ids) => db.Set<Comment>()
            .IgnoreQueryFilters().AsTracking()
            // As in CommentTables.ForIdLookup.
            .Where(comment => ids.Contains(comment.Id) && comment.TenantId + "" == tenantId)));

    private static readonly Compiled<Func<DbContext, string, long[], IAsyncEnumerable<ChainedEntry>>> Entries = new(
        () => EF.CompileAsyncQuery((DbContext db, string tenantId, long[] ids) => db.Set<LogEntry>().AsNoTracking()
            .Where(entry => entry.TenantId == tenantId && db.Set<LogEntry>()
                .Where(own => own.TenantId == tenantId && ids.Contains(own.CommentId))
                // The previous status tells an imported closing from an imported comment.
                .GroupBy(own => new { own.CommentId, own.Event, own.PreviousStatus })
                .Select(kind => kind.Max(own => own.Sequence))
                .Contains(entry.Sequence))
            .LeftJoin(
                db.Set<CommentVersion>().Where(version => version.TenantId == tenantId),
                entry => new { entry.CommentId, entry.Version },
                version => new { version.CommentId, version.Version },
                (entry, version) => new ChainedEntry(
                    new Logged(entry, version!.Body, version.CreatedAt),
                    db.Set<LogEntry>().Where(before => before.TenantId == tenantId && before.Sequence == entry.Sequence - 1)
                        .Select(before => before.Digest).FirstOrDefault()))));

    public static async Task<(List<Comment> Tracked, List<ChainedEntry> Entries)> ReadAsync(CommentTables tables, long[] ids)
    {
        var (db, tenantId) = (tables.Db, tables.TenantId!);
        return (await Comments.For(db)(db, tenantId, ids).ToListAsync(), await Entries.For(db)(db, tenantId, ids).ToListAsync());
    }
}

/// <summary>An entry with all that its digest covers.</summary>
internal sealed record ChainedEntry(Logged Logged, string? PreviousDigest)
{
    public bool MatchesDigest =>
        Logged.Entry.Digest == LogDigest.Of(Logged.Entry, Logged.Text ?? "", PreviousDigest ?? LogDigest.BeforeFirst);
}
