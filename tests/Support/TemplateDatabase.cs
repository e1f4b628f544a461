using Grc.Web.Data;
using Grc.Web.Data.PostgreSql;
using Grc.Web.Data.Sqlite;
using Npgsql;

namespace Grc.Web.Testing;

/// <summary>
/// An empty database that is migrated once for the whole run, and copied for each app. On SQL Server, which cannot copy one
/// so simply, each app migrates its own.
/// </summary>
internal static class TemplateDatabase
{
    private static readonly Lazy<Dictionary<string, string?>> Template = new(Create);
    private static readonly Lock Copying = new();

    /// <summary>Leaves alone a database that the test has already made.</summary>
    public static void CopyIfMissing(Dictionary<string, string?> settings)
    {
        lock (Copying)
        {
            if (TestDatabase.Provider == DatabaseProvider.Sqlite && !File.Exists(FileOf(settings)))
            {
                File.Copy(FileOf(Template.Value), FileOf(settings));
            }
            else if (TestDatabase.Provider == DatabaseProvider.PostgreSql)
            {
                CopyOnServer(new(settings["ConnectionStrings:Default"]));
            }
        }
    }

    public static void Drop()
    {
        if (Template.IsValueCreated)
        {
            using var db = Open(Template.Value);
            db.Database.EnsureDeleted();
            Directory.Delete(Template.Value["DataDirectory"]!, recursive: true);
        }
    }

    private static void CopyOnServer(NpgsqlConnectionStringBuilder settings)
    {
        var (name, template) =
            (settings.Database, new NpgsqlConnectionStringBuilder(Template.Value["ConnectionStrings:Default"]).Database);
        settings.Database = "postgres";
        using var server = new NpgsqlConnection(settings.ConnectionString);
        server.Open();
        using var command = new NpgsqlCommand($"SELECT 1 FROM pg_database WHERE datname = '{name}'", server);
        if (command.ExecuteScalar() is null)
        {
            command.CommandText = $"CREATE DATABASE {name} TEMPLATE {template}";
            command.ExecuteNonQuery();
        }
    }

    private static Dictionary<string, string?> Create()
    {
        var settings = TestDatabase.NewSettings(Directory.CreateTempSubdirectory("grc-template-").FullName);
        using var db = Open(settings);
        db.Database.Migrate();
        return settings;
    }

    // Not pooled, as only a database that nobody has open can be copied.
    private static GrcDb Open(Dictionary<string, string?> settings)
    {
        if (TestDatabase.Provider == DatabaseProvider.Sqlite)
        {
            return new SqliteDb(
                new DbContextOptionsBuilder<SqliteDb>().UseSqlite($"Data Source={FileOf(settings)};Pooling=false").Options);
        }

        return new PostgreSqlDb(
            new DbContextOptionsBuilder<PostgreSqlDb>().UseNpgsql($"{settings["ConnectionStrings:Default"]};Pooling=false").Options);
    }

    private static string FileOf(Dictionary<string, string?> settings) => Path.Combine(settings["DataDirectory"]!, "grc.db");
}
