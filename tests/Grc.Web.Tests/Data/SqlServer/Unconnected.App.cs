using Grc.Web.Data;
using Grc.Web.Data.SqlServer;

namespace Grc.Web.Testing;

internal static partial class Unconnected
{
    private static readonly DbContextOptions<SqlServerDb> Options = OptionsFor<SqlServerDb>();

    public static SqlServerDb NewDb() => new(Options);

    private static partial DbContext TwinOf(DbContext original) =>
        new SqlServerDb(Options) { TenantId = ((GrcDb)original).TenantId };
}
