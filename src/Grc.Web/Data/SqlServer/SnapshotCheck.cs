namespace Grc.Web.Data.SqlServer;

/// <summary>
/// EF turns <c>READ_COMMITTED_SNAPSHOT</c> on in a database that it makes. In one that a DBA made, it is off.
/// </summary>
internal static partial class SnapshotCheck
{
    public static async Task WarnIfOffAsync(SqlServerDb db, ILogger logger, CancellationToken cancellationToken)
    {
        var off = await db.Database
            .SqlQueryRaw<string>("SELECT QUOTENAME(name) FROM sys.databases "
                + "WHERE database_id = DB_ID() AND is_read_committed_snapshot_on = 0")
            .ToListAsync(cancellationToken);
        off.ForEach(database => LogOff(logger, database));
    }

    [LoggerMessage(
        LogLevel.Warning,
        "READ_COMMITTED_SNAPSHOT is off, so pages wait for writers and changes can deadlock. Stop the app and have a DBA run: "
        + "ALTER DATABASE {Database} SET READ_COMMITTED_SNAPSHOT ON WITH ROLLBACK IMMEDIATE")]
    private static partial void LogOff(ILogger logger, string database);
}
