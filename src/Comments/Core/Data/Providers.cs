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

    /// <summary>A table's name as SQL writes it, with the host's prefix and schema.</summary>
    public static string NameInSql(this DbContext db, IEntityType table) =>
        db.GetService<ISqlGenerationHelper>().DelimitIdentifier(table.GetTableName()!, table.GetSchema());
}
