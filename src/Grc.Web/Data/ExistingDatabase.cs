using Grc.Web.Data.Sqlite;
using Grc.Web.Hosting;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Data;

internal static class ExistingDatabase
{
    /// <summary>For a command that works on existing data. Preparing would turn a mistyped setting into an empty database.</summary>
    public static async Task RequireExistingAsync(this GrcDb db, CancellationToken cancellationToken)
    {
        var creator = db.GetService<IRelationalDatabaseCreator>();
        var exists = db is SqliteDb sqlite
            ? new FileInfo(sqlite.FilePath) is { Exists: true, Length: > 0 }
            : await creator.ExistsAsync(cancellationToken) && await creator.HasTablesAsync(cancellationToken);
        if (!exists)
        {
            throw new CommandFailedException(
                $"There is no database at {db.Place} (see DataDirectory and ConnectionStrings:Default).");
        }
    }
}
