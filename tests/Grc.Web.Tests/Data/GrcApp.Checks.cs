using Grc.Web.Data.Sqlite;
using Grc.Web.Tests.Data;
using Grc.Web.Tests.Data.SqlServer;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Testing;

public partial class GrcApp
{
    static partial void AddChecks(IServiceCollection services)
    {
        if (TestDatabase.Provider == Data.DatabaseProvider.Sqlite)
        {
            services.ConfigureDbContext<SqliteDb>(
                db => db.ReplaceService<IDatabase, AlsoForSqlServer>().AddInterceptors(LookUpsById.Instance));
        }
    }
}
