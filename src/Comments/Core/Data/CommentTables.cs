namespace Comments.Core;

/// <summary>The current tenant's rows of the module's tables, in the host's context.</summary>
internal sealed class CommentTables(DbContext db)
{
    public DbContext Db => db;

    public IQueryable<Comment> Comments => field ??= Of<Comment>();

    public IQueryable<CommentVersion> Versions => field ??= Of<CommentVersion>();

    public IQueryable<LogEntry> Log => field ??= Of<LogEntry>();

    public IQueryable<LogHead> LogHeads => field ??= Of<LogHead>();

    /// <summary>To select several counts from, in one query.</summary>
    public IQueryable<int> OneRow => field ??= db.Database.SqlQueryRaw<int>("SELECT 1 AS \"Value\"");

    public string? TenantId => ((ICommentsDbContext)db).TenantId;

    /// <summary>
    /// The global filter says the same, but a host's <c>IgnoreQueryFilters</c> anywhere in a query drops it from all.
    /// </summary>
    public IQueryable<TRow> Of<TRow>()
        where TRow : class, ITenantRow => db.Set<TRow>().Where(row => row.TenantId == TenantId);

    /// <summary>
    /// The same rows, to look up by a list of ids. The <c>+ ""</c> stops SQLite from reading the whole tenant by its
    /// index to find them. This drops the global filters, so never compose it with a host's query.
    /// </summary>
    public IQueryable<TRow> ForIdLookup<TRow>()
        where TRow : class, ITenantRow => InEveryTenant<TRow>().Where(row => row.TenantId + "" == TenantId);

    /// <summary>For background work that has yet to find out which tenants need it.</summary>
    public IQueryable<TRow> InEveryTenant<TRow>()
        where TRow : class, ITenantRow => db.Set<TRow>().IgnoreQueryFilters();

    /// <summary>Saves the context, with the module's changes found even where the host has turned that off.</summary>
    public Task SaveAsync()
    {
        if (!db.ChangeTracker.AutoDetectChangesEnabled)
        {
            db.ChangeTracker.Entries<ITenantRow>().ToList().ForEach(entry => entry.DetectChanges());
        }

        return db.SaveChangesAsync();
    }

    /// <summary>
    /// Forgets the module's rows. The context is the host's: what the next write reads must be fresh, and a failed
    /// write must not be saved later.
    /// </summary>
    public void Untrack(Type? except = null)
    {
        var ours = db.ChangeTracker.Entries<ITenantRow>().Where(entry => entry.Metadata.ClrType != except).ToList();
        ours.ForEach(entry => entry.State = EntityState.Detached);
    }

    /// <summary>Makes a tenant current in a scope that has no request.</summary>
    public void Enter(string tenantId, ICommentHost host)
    {
        host.EnterTenant(tenantId);
        if (TenantId != tenantId)
        {
            throw new InvalidOperationException(
                "ICommentHost.EnterTenant did not make the tenant current on the DbContext.");
        }
    }

    /// <summary>
    /// Stops a host that names one tenant for the user and another for the filter, or makes a guest a moderator.
    /// </summary>
    public void RequireTenantOf(CommentUser user)
    {
        if (user.TenantId != TenantId)
        {
            throw new InvalidOperationException(
                $"The user acts in tenant \"{user.TenantId}\", but the DbContext is in \"{TenantId}\".");
        }

        if (user is { Firm: not null, IsModerator: true })
        {
            throw new InvalidOperationException(
                "A guest cannot be a moderator. To show a moderator what a firm sees, use CommentUser.LookingAs.");
        }
    }
}
