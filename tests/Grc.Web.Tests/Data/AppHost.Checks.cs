using Grc.Web.Data.Sqlite;
using Grc.Web.Tests.Data;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Grc.Web.Testing;

internal sealed partial class AppHost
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
