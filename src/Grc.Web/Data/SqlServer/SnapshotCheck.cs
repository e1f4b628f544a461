using Grc.Web.Hosting;
using Microsoft.Data.SqlClient;

namespace Grc.Web.Data.SqlServer;

/// <summary>
/// EF turns <c>READ_COMMITTED_SNAPSHOT</c> on in a database that it makes. In one that a DBA made, it is off.
/// </summary>
internal static class SnapshotCheck
{
    /// <summary>How long another instance gets to finish making the database.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    public static async Task RequireOnAsync(SqlServerDb db, TimeSpan grace, CancellationToken cancellationToken)
    {
        if (await NameIfOffAsync(db, cancellationToken) is null)
        {
            return;
        }

        // That instance turns it on in a second statement, which waits until nobody else is connected.
        SqlConnection.ClearPool((SqlConnection)db.Database.GetDbConnection());
        await Task.Delay(grace, cancellationToken);
        if (await NameIfOffAsync(db, cancellationToken) is { } database)
        {
            throw new CommandFailedException(
                "READ_COMMITTED_SNAPSHOT is off in this database, so queries could miss rows. Have a DBA run: "
                + $"ALTER DATABASE {database} SET READ_COMMITTED_SNAPSHOT ON WITH ROLLBACK IMMEDIATE");
        }
    }

    private static async Task<string?> NameIfOffAsync(SqlServerDb db, CancellationToken cancellationToken) =>
        (await db.Database
            .SqlQueryRaw<string>("SELECT QUOTENAME(name) FROM sys.databases "
                + "WHERE database_id = DB_ID() AND is_read_committed_snapshot_on = 0")
            .ToListAsync(cancellationToken)).SingleOrDefault();
}
