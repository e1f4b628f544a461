using System.Diagnostics;
using Grc.Web.Data;
using Npgsql;

namespace Grc.Web.Tests.Accounts;

/// <summary>A backup of a running app, restored for another app that has not started yet.</summary>
internal static class DatabaseCopy
{
    public static string KeyFile(this GrcApp app) => Path.Combine(app.Settings["DataDirectory"]!, "grc.key");

    public static async Task<GrcApp> RestoreElsewhereAsync(this GrcApp live, bool withKeyFile = true)
    {
        Skip.If(TestDatabase.Provider == DatabaseProvider.SqlServer, "Restoring there needs a folder on the server.");
        var copy = new GrcApp();
        foreach (var (name, value) in live.Settings)
        {
            copy.Settings.TryAdd(name, value);
        }

        if (TestDatabase.Provider == DatabaseProvider.PostgreSql)
        {
            var dump = Path.Combine(copy.Settings["DataDirectory"]!, "dump.sql");
            await RunToolAsync(live, "pg_dump", "--file", dump);
            await RunToolAsync(live, "createdb", ConnectionOf(copy).Database!);
            await RunToolAsync(copy, "psql", "--quiet", "--set=ON_ERROR_STOP=1", "--output", $"{dump}.log", "--file", dump);
            return copy;
        }

        var (exitCode, _, error) = await live.RunAsync("backup", Path.Combine(copy.Settings["DataDirectory"]!, "grc.db"));
        Assert.True(exitCode == 0, error);
        if (withKeyFile)
        {
            File.Copy(live.KeyFile(), copy.KeyFile());
        }

        return copy;
    }

    private static NpgsqlConnectionStringBuilder ConnectionOf(GrcApp app) => new(app.Settings["ConnectionStrings:Default"]);

    private static async Task RunToolAsync(GrcApp app, string tool, params string[] arguments)
    {
        var (program, server) = (Needs.Program(tool.ToUpperInvariant(), tool), ConnectionOf(app));
        Needs.Installed(program is not null, $"Put PostgreSQL's {tool} on PATH.");
        using var process = Process.Start(new ProcessStartInfo(program!, arguments)
        {
            RedirectStandardError = true,
            Environment =
            {
                ["PGHOST"] = server.Host,
                ["PGPORT"] = $"{server.Port}",
                ["PGUSER"] = server.Username,
                ["PGPASSWORD"] = server.Password,
                ["PGDATABASE"] = server.Database,
            },
        })!;
        var error = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, error);
    }
}
