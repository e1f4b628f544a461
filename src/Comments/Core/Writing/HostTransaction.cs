using System.Data.Common;
using System.Transactions;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Comments.Core;

/// <summary>A transaction that the host has opened, and will commit or roll back itself.</summary>
internal static class HostTransaction
{
    private const string Savepoint = "comments";

    public static bool IsOpen(DbContext db)
    {
        if (Ambient(db.Database) is null)
        {
            return db.Database.CurrentTransaction is not null;
        }

        // Each statement would commit by itself, and a failure halfway would break the log for good.
        var settings = new DbConnectionStringBuilder { ConnectionString = db.Database.GetConnectionString() };
        var staysOut = db.Database.GetEnlistedTransaction() is null
            && settings.TryGetValue("Enlist", out var enlist) && $"{enlist}".ToUpperInvariant() is "FALSE" or "NO";
        if (db.IsSqlite() || staysOut)
        {
            throw new InvalidOperationException(
                "This connection takes no part in a TransactionScope. Use Database.BeginTransactionAsync instead.");
        }

        return true;
    }

    /// <summary>Runs work in it. Work that fails halfway must not be committed with the rest.</summary>
    public static async Task<T> JoinAsync<T>(DbContext db, Func<Task<T>> work)
    {
        var transaction = db.Database.CurrentTransaction;
        if (transaction is { SupportsSavepoints: true })
        {
            return await UnderSavepointAsync(transaction, work);
        }

        var hasSaved = false;
        void OnSaving(object? sender, SavingChangesEventArgs saving) => hasSaved = true;
        db.SavingChanges += OnSaving;
        try
        {
            return await work();
        }
        catch (Exception failure) when (hasSaved || failure is not CommentRefusedException)
        {
            // What has been written can only be undone with the whole.
            Ambient(db.Database)?.Rollback(failure);
            await UndoAsync(() => transaction?.RollbackAsync() ?? Task.CompletedTask);
            throw;
        }
        finally
        {
            db.SavingChanges -= OnSaving;
        }
    }

    private static Transaction? Ambient(DatabaseFacade database) =>
        database.CurrentTransaction is null ? database.GetEnlistedTransaction() ?? Transaction.Current : null;

    private static async Task<T> UnderSavepointAsync<T>(IDbContextTransaction transaction, Func<Task<T>> work)
    {
        await transaction.CreateSavepointAsync(Savepoint);
        try
        {
            var result = await work();
            await transaction.ReleaseSavepointAsync(Savepoint);
            return result;
        }
        catch
        {
            await UndoAsync(() => transaction.RollbackToSavepointAsync(Savepoint));
            throw;
        }
    }

    private static async Task UndoAsync(Func<Task> rollBack)
    {
        try
        {
            await rollBack();
        }
        catch (Exception failure) when (failure is DbException or InvalidOperationException)
        {
            // The database has ended the transaction itself. The host needs the first failure, to know whether to retry.
        }
    }
}
