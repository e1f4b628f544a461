namespace Comments.Core;

/// <summary>The module's tables in the host's context.</summary>
internal sealed class CommentTables(DbContext db)
{
    public DbContext Db => db;

    public DbSet<Comment> Comments => db.Set<Comment>();

    public DbSet<CommentVersion> Versions => db.Set<CommentVersion>();

    public DbSet<LogEntry> Log => db.Set<LogEntry>();

    public DbSet<LogHead> LogHeads => db.Set<LogHead>();

    public string? TenantId => ((ICommentsDbContext)db).TenantId;

    /// <summary>A feature's own table.</summary>
    public DbSet<TRow> Of<TRow>()
        where TRow : class, ITenantRow => db.Set<TRow>();

    /// <summary>Stops a host that names one tenant for the user and another for the filter.</summary>
    public void RequireTenantOf(CommentUser user)
    {
        if (user.TenantId != TenantId)
        {
            throw new InvalidOperationException(
                $"The user acts in tenant \"{user.TenantId}\", but the DbContext is in \"{TenantId}\".");
        }
    }
}
