using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Comments.Core;

/// <summary>
/// Runs work in one transaction that holds the tenant's log head, so a reply cannot slip past a close and the log
/// has no gaps.
/// </summary>
internal sealed class TenantLock(CommentTables tables, WriteQueue queue)
{
    private bool _isRunning;

    private DatabaseFacade Database => tables.Db.Database;

    /// <summary>
    /// Saves what the work changed along with the host's pending changes, or nothing, and commits unless the
    /// transaction is the host's. Once it has its turn it is not cancelled: a sender who has gone away still wants
    /// their comment kept.
    /// </summary>
    public Task<T> RunAsync<T>(Func<LogHead, Task<T>> work, CancellationToken cancellationToken) => RunWithoutSavingAsync(
        async head =>
        {
            var result = await work(head);
            await tables.SaveAsync();
            return result;
        },
        cancellationToken);

    /// <summary>For work that writes with SQL alone, which leaves the host's changes pending, or that saves by itself.</summary>
    public async Task<T> RunWithoutSavingAsync<T>(Func<LogHead, Task<T>> work, CancellationToken cancellationToken)
    {
        if (_isRunning)
        {
            throw new InvalidOperationException(
                "A discussion cannot be changed while another change is saving the same DbContext, as from a domain "
                + "event. Call SaveChangesAsync before that change, or make this one in an ICommentHandler.");
        }

        tables.Untrack();
        using var pending = new PendingChanges(tables.Db);
        var savepoints = Database.AutoSavepointsEnabled;
        // Any failure undoes all of the work, so a savepoint for each save would only lengthen it.
        (Database.AutoSavepointsEnabled, _isRunning) = (false, true);
        try
        {
            if (HostTransaction.IsOpen(tables.Db))
            {
                return await HostTransaction.JoinAsync(tables.Db, async () => await work(await LockAsync(isLocked: false)));
            }

            return await queue.RunInTenantAsync(tables, () => CommitOnceAsync(work, pending), cancellationToken);
        }
        catch
        {
            pending.Restore();
            throw;
        }
        finally
        {
            (Database.AutoSavepointsEnabled, _isRunning) = (savepoints, false);
            tables.Untrack();
        }
    }

    /// <summary>
    /// Sets or removes one of somebody's own settings, which two requests at once must not both insert.
    /// </summary>
    public Task ReplaceAsync<TRow>(IQueryable<TRow> old, TRow? replacement, CancellationToken cancellationToken)
        where TRow : class => RunAsync(
            async _ =>
            {
                await old.ExecuteDeleteAsync();
                return replacement is null ? null : tables.Db.Add(replacement);
            },
            cancellationToken);

    // When the answer to a commit is lost, the log says whether it went through.
    private async Task<T> CommitOnceAsync<T>(Func<LogHead, Task<T>> work, PendingChanges pending)
    {
        (T Result, long Sequence, string Digest)? sent = null;
        try
        {
            return await Database.CreateExecutionStrategy().ExecuteAsync(async () =>
            {
                await using var transaction = await Database.BeginTransactionAsync();
                // SQLite locked everything as the transaction began.
                var head = await LockAsync(isLocked: tables.Db.IsSqlite());
                if (sent is { } earlier && await IsLoggedAsync(earlier.Sequence, earlier.Digest))
                {
                    return earlier.Result;
                }

                pending.Restore();
                var before = head.Sequence;
                var result = await work(head);
                sent = head.Sequence > before ? (result, head.Sequence, head.Digest) : null;
                await transaction.CommitAsync();
                return result;
            });
        }
        catch when (sent is { } last)
        {
            // Nothing retries here, but the host may call again.
            if (await IsLoggedAsync(last.Sequence, last.Digest))
            {
                return last.Result;
            }

            throw;
        }
    }

    private Task<bool> IsLoggedAsync(long sequence, string digest) =>
        tables.Log.AnyAsync(entry => entry.Sequence == sequence && entry.Digest == digest);

    private async Task<LogHead> LockAsync(bool isLocked)
    {
        tables.Untrack();
        if (await TryLockAsync(isLocked) is { } head)
        {
            return head;
        }

        await CreateHeadAsync();
        return await TryLockAsync(isLocked)
            ?? throw new InvalidOperationException("The log has no head for the current tenant.");
    }

    // An update takes the row lock, also where reads see a snapshot.
    private async Task<LogHead?> TryLockAsync(bool isLocked) =>
        isLocked || await tables.Db.CountedAsync(
            () => tables.LogHeads.ExecuteUpdateAsync(set => set.SetProperty(h => h.Locks, h => h.Locks + 1))) == 1
            ? await tables.LogHeads.AsTracking().SingleOrDefaultAsync()
            : null;

    // In SQL, because the loser of two first writers must not fail: on PostgreSQL that would end its transaction.
    private Task<int> CreateHeadAsync()
    {
        var db = tables.Db;
        var table = db.NameInSql(db.Model.FindEntityType(typeof(LogHead))!);
        var sql = $"INSERT INTO {table} (tenant_id, sequence, digest, locks, folded_by, converted_up_to)"
            + $" SELECT {{0}}, 0, {{1}}, 0, {Searching.Version}, {long.MaxValue}"
            + $" WHERE NOT EXISTS (SELECT 1 FROM {table}{(db.IsSqlServer() ? " WITH (UPDLOCK, HOLDLOCK)" : "")}"
            + $" WHERE tenant_id = {{0}}){(db.IsPostgreSql() ? " ON CONFLICT DO NOTHING" : "")}";
        return Database.ExecuteSqlRawAsync(
            sql, tables.TenantId ?? throw new InvalidOperationException("No tenant is current."), LogDigest.BeforeFirst);
    }
}
