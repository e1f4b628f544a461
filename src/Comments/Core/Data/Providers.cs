namespace Comments.Core;

/// <summary>By name, because the module references no provider.</summary>
internal static class Providers
{
    public static bool IsSqlite(this DbContext db) => db.Database.ProviderName == "Microsoft.EntityFrameworkCore.Sqlite";

    public static bool IsSqlServer(this DbContext db) =>
        db.Database.ProviderName == "Microsoft.EntityFrameworkCore.SqlServer";
}
