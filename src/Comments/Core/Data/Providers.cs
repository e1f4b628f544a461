using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Comments.Core;

/// <summary>What differs between databases. They are known by name, because the module references no provider.</summary>
internal static class Providers
{
    public static bool IsSqlite(this DbContext db) => db.Database.ProviderName == "Microsoft.EntityFrameworkCore.Sqlite";

    public static bool IsSqlServer(this DbContext db) =>
        db.Database.ProviderName == "Microsoft.EntityFrameworkCore.SqlServer";

    public static bool IsPostgreSql(this DbContext db) =>
        db.Database.ProviderName == "Npgsql.EntityFrameworkCore.PostgreSQL";

    /// <summary>
    /// Runs an update or a delete whose count of rows decides something. SQL Server can be set to count nothing, and
    /// each statement then answers -1.
    /// </summary>
    public static async Task<int> CountedAsync(this DbContext db, Func<Task<int>> write)
    {
        if (!db.IsSqlServer())
        {
            return await write();
        }

        // The setting lasts until the connection goes back to the pool.
        await db.Database.OpenConnectionAsync();
        try
        {
            await db.Database.ExecuteSqlRawAsync("SET NOCOUNT OFF");
            return await write();
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }

    /// <summary>A table's name as SQL writes it, with the host's prefix and schema.</summary>
    public static string NameInSql(this DbContext db, IEntityType table) =>
        db.GetService<ISqlGenerationHelper>().DelimitIdentifier(table.GetTableName()!, table.GetSchema());
}
