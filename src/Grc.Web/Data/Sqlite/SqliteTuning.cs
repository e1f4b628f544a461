using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Grc.Web.Data.Sqlite;

/// <summary>The settings that SQLite keeps for each connection. None of them touches durability.</summary>
internal sealed class SqliteTuning : DbConnectionInterceptor
{
    // SQLite then waits for a busy database itself, in steps from 1 ms. The driver would sleep 150 ms at a time.
    // The driver tries again until the command's own timeout, of which the shortest is this long.
    private const int BusyTimeoutMilliseconds = 1000;

    // A post writes about 25 pages, mostly the same ones, so at the default of 1,000 every fortieth waits for a checkpoint.
    private const int PagesBetweenCheckpoints = 4000;

    public static SqliteTuning Instance { get; } = new();

    public override InterceptionResult<DbConnection> ConnectionCreating(
        ConnectionCreatingEventData eventData, InterceptionResult<DbConnection> result) =>
        InterceptionResult<DbConnection>.SuppressWithResult(new WarmConnection(eventData.ConnectionString!));

    public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
    {
        var handle = ((SqliteConnection)connection).Handle;
        SQLitePCL.raw.sqlite3_busy_timeout(handle, BusyTimeoutMilliseconds);
        SQLitePCL.raw.sqlite3_wal_autocheckpoint(handle, PagesBetweenCheckpoints);
        // Or a statement with a parameter for its limit is planned anew each time that it runs.
        SQLitePCL.raw.sqlite3_db_config(handle, SQLitePCL.raw.SQLITE_DBCONFIG_ENABLE_QPSG, 1, out _);
    }

    public override Task ConnectionOpenedAsync(
        DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
    {
        ConnectionOpened(connection, eventData);
        return Task.CompletedTask;
    }
}
