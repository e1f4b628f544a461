using Grc.Web.Data.PostgreSql;
using Grc.Web.Data.Sqlite;
using Grc.Web.Data.SqlServer;
using Grc.Web.Hosting;
using Microsoft.Data.SqlClient;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Grc.Web.Data;

/// <summary>
/// Chooses the database from the settings. No provider retries by itself: most writes cannot tell whether a commit
/// whose answer was lost went through, so the person is asked, with their text still in front of them.
/// </summary>
internal static class DatabaseSettings
{
    /// <summary>On SQLite each keeps a connection open.</summary>
    private const int PooledContexts = 24;

    public static void AddDatabase(this IServiceCollection services, IConfiguration configuration)
    {
        var provider = ParseProvider(configuration["Database:Provider"] ?? nameof(DatabaseProvider.Sqlite));
        var connection = ConnectionFor(provider, configuration);
        _ = provider switch
        {
            DatabaseProvider.PostgreSql => services.AddPooled<PostgreSqlDb>(db => db.UseNpgsql(WithSmallPool(connection))),
            DatabaseProvider.SqlServer => services.AddPooled<SqlServerDb>(
                db => db.UseSqlServer(WithoutBlockingPeriod(connection)).AddInterceptors(CountRows.Instance)),
            _ => services.AddPooled<SqliteDb>(db => db.UseSqlite(connection).AddInterceptors(SqliteTuning.Instance)),
        };
    }

    private static IServiceCollection AddPooled<TDb>(
        this IServiceCollection services, Action<DbContextOptionsBuilder> use)
        where TDb : GrcDb =>
        services.AddPooledDbContextFactory<TDb>(use, PooledContexts).AddScoped<GrcDb>(scope =>
        {
            var db = scope.GetRequiredService<IDbContextFactory<TDb>>().CreateDbContext();
            // A context from the pool still has its last request's tenant.
            db.TenantId = null;
            return db;
        });

    // The driver's 100 is all that a server allows by default, so a busy instance would shut the others out.
    private static string WithSmallPool(string connection)
    {
        var settings = new NpgsqlConnectionStringBuilder(connection);
        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = Math.Max(20, settings.MinPoolSize);
        }

        return settings.ConnectionString;
    }

    // The driver repeats a failed login for five seconds or more, so a database that another instance has just
    // created would still seem missing.
    private static string WithoutBlockingPeriod(string connection)
    {
        var settings = new SqlConnectionStringBuilder(connection);
        if (!settings.ShouldSerialize("Pool Blocking Period"))
        {
            settings.PoolBlockingPeriod = PoolBlockingPeriod.NeverBlock;
        }

        return settings.ConnectionString;
    }

    // Enum.Parse would also take numbers and lists.
    private static DatabaseProvider ParseProvider(string name) =>
        Enum.GetNames<DatabaseProvider>().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<DatabaseProvider>(name, ignoreCase: true)
            : throw new CommandFailedException("Database:Provider must be Sqlite, SqlServer or PostgreSql.");

    private static string ConnectionFor(DatabaseProvider provider, IConfiguration configuration)
    {
        var connection = configuration.GetConnectionString("Default");
        if (string.IsNullOrWhiteSpace(connection) && provider == DatabaseProvider.Sqlite)
        {
            var folder = (configuration.Get<AppSettings>() ?? new()).DataDirectory;
            return string.IsNullOrWhiteSpace(folder)
                ? throw new CommandFailedException("DataDirectory cannot be empty.")
                : new SqliteConnectionStringBuilder { DataSource = Path.Combine(Path.GetFullPath(folder), "grc.db") }
                    .ToString();
        }

        var example = provider switch
        {
            DatabaseProvider.PostgreSql => "Host=localhost;Database=grc;Username=grc;Password=...",
            DatabaseProvider.SqlServer =>
                "Server=localhost;Database=grc;User Id=grc;Password=...;TrustServerCertificate=true",
            _ => "Data Source=/var/lib/grc/grc.db",
        };
        // The driver's own message is not passed on, as it may quote a password.
        return NamesDatabase(provider, connection) ? connection! : throw new CommandFailedException(
            $"ConnectionStrings:Default must be a connection string for {provider}, such as {example}");
    }

    private static bool NamesDatabase(DatabaseProvider provider, string? connection)
    {
        try
        {
            return provider switch
            {
                DatabaseProvider.PostgreSql =>
                    new NpgsqlConnectionStringBuilder(connection) is { Host.Length: > 0, Database.Length: > 0 },
                DatabaseProvider.SqlServer =>
                    new SqlConnectionStringBuilder(connection) is { DataSource.Length: > 0, InitialCatalog.Length: > 0 },
                _ => new SqliteConnectionStringBuilder(connection)
                    is { DataSource: not ("" or ":memory:"), Mode: not SqliteOpenMode.Memory },
            };
        }
        catch (Exception unreadable)
            when (unreadable is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            return false;
        }
    }
}
