namespace Comments.Core;

/// <summary>
/// Runs work in one transaction that holds the tenant's log head, so a reply cannot slip past a close and the log
/// has no gaps.
/// </summary>
internal sealed class TenantLock(CommentTables tables, WriteQueue queue)
{
    /// <summary>
    /// Saves and commits what the work changed, or nothing. Once it has its turn it is not cancelled: a sender who
    /// has gone away still wants their comment kept.
    /// </summary>
    public async Task<T> RunAsync<T>(Func<LogHead, Task<T>> work, CancellationToken cancellationToken)
    {
        var database = tables.Db.Database;
        var (strategy, savepoints) = (database.CreateExecutionStrategy(), database.AutoSavepointsEnabled);
        // Any failure rolls back the whole transaction, so savepoints would only lengthen it.
        database.AutoSavepointsEnabled = false;
        try
        {
            return await queue.RunAsync(
                tables.Db, () => strategy.ExecuteAsync(() => RunOnceAsync(work, mayCreateHead: true)), cancellationToken);
        }
        finally
        {
            database.AutoSavepointsEnabled = savepoints;
            Untrack();
        }
    }

    /// <summary>Sets or removes one of somebody's own settings, which two requests at once must not both insert.</summary>
    public Task ReplaceAsync<TRow>(IQueryable<TRow> old, TRow? replacement, CancellationToken cancellationToken)
        where TRow : class => RunAsync(
            async _ =>
            {
                await old.ExecuteDeleteAsync();
                return replacement is null ? null : tables.Db.Add(replacement);
            },
            cancellationToken);

    private async Task<T> RunOnceAsync<T>(Func<LogHead, Task<T>> work, bool mayCreateHead)
    {
        Untrack();
        await using (var transaction = await tables.Db.Database.BeginTransactionAsync())
        {
            // An update takes the row lock, also where reads see a snapshot. SQLite locked everything as it began.
            var isLocked = tables.Db.IsSqlite()
                || await tables.LogHeads.ExecuteUpdateAsync(set => set.SetProperty(h => h.Locks, h => h.Locks + 1)) == 1;
            if (isLocked && await tables.LogHeads.AsTracking().SingleOrDefaultAsync() is { } head)
            {
                var result = await work(head);
                await tables.Db.SaveChangesAsync();
                await transaction.CommitAsync();
                return result;
            }
        }

        if (!mayCreateHead || tables.TenantId is not { } tenantId)
        {
            throw new InvalidOperationException("The log has no head for the current tenant.");
        }

        await CreateHeadAsync(tenantId);
        return await RunOnceAsync(work, mayCreateHead: false);
    }

    private async Task CreateHeadAsync(string tenantId)
    {
        tables.LogHeads.Add(new LogHead { TenantId = tenantId });
        try
        {
            await tables.Db.SaveChangesAsync();
        }
        catch (DbUpdateException)
        {
            // Fine if another first writer was quicker.
            if (!await tables.LogHeads.AnyAsync())
            {
                throw;
            }
        }
    }

    // The context is the host's. What the next write reads must be fresh, and a failed write must not be saved later.
    private void Untrack()
    {
        foreach (var entry in tables.Db.ChangeTracker.Entries<ITenantRow>().ToList())
        {
            entry.State = EntityState.Detached;
        }
    }
}
