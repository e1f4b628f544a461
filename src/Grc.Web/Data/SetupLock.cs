using System.Data.Common;
using Grc.Web.Data.Sqlite;
using Grc.Web.Data.SqlServer;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Data;

/// <summary>A lock across processes that ends with its holder, however that ends.</summary>
internal static class SetupLock
{
    public const string OnSqlServer =
        """
        DECLARE @result int;
        EXEC @result = sp_getapplock @Resource = N'grc_setup', @LockMode = 'Exclusive', @LockTimeout = -1;
        IF @result < 0 THROW 50000, N'The lock for setting up the database was refused.', 1;
        """;

    private const string OnPostgreSql = "SELECT pg_advisory_xact_lock(hashtext('grc_setup'))";

    /// <summary>
    /// Creates an empty database if there is none, and waits for the lock. The context is good for nothing else
    /// meanwhile.
    /// </summary>
    public static async Task<IAsyncDisposable> TakeAsync(GrcDb db, CancellationToken cancellationToken)
    {
        if (db is SqliteDb sqlite)
        {
            return SqliteFile.CreateAndLock(sqlite.FilePath);
        }

        await CreateIfMissingAsync(db.GetService<IRelationalDatabaseCreator>(), cancellationToken);
        if (db is SqlServerDb server)
        {
            await SnapshotCheck.RequireOnAsync(server, SnapshotCheck.Grace, cancellationToken);
        }

        db.Database.SetCommandTimeout(0);
        var transaction = await db.Database.BeginTransactionAsync(cancellationToken);
        await db.Database.ExecuteSqlRawAsync(db.Database.IsNpgsql() ? OnPostgreSql : OnSqlServer, cancellationToken);
        return transaction;
    }

    private static async Task CreateIfMissingAsync(
        IRelationalDatabaseCreator creator, CancellationToken cancellationToken)
    {
        if (await creator.ExistsAsync(cancellationToken))
        {
            return;
        }

        try
        {
            await creator.CreateAsync(cancellationToken);
        }
        catch (DbException)
        {
            // Fine if another instance was quicker.
            if (!await creator.ExistsAsync(cancellationToken))
            {
                throw;
            }
        }
    }
}
