using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;
using Shop;

/// <summary>
/// The entry point that scripts/check-release compiles into each release's program. It runs many of that program's commands
/// in one process, because starting one costs more than they do.
/// Arguments: the scenario, and the folder of the release's dumps. SQLite's files go in the current folder.
/// </summary>
public static class Scenarios
{
    public static Task Main(string[] args) => args switch
    {
#if UPGRADED
        ["upgraded", var dumps] => UpgradedAsync(dumps),
#endif
        ["mixed", _] => NewDatabaseAsync(Sqlite("mixed")),
        // How dotnet ef finds the context.
        ["--applicationName", ..] => Program.Main(args),
        _ => throw new ArgumentException($"There is no scenario {string.Join(' ', args)}."),
    };

    private static string[] Sqlite(string name) => [$"--Connection=Data Source={name}.db"];

    private static async Task NewDatabaseAsync(string[] database)
    {
        await RunAsync("seed", database);
        await RunAsync("check", database);
    }

    private static async Task RunAsync(string command, string[] database)
    {
        if (await Program.Main([command, .. database]) != 0)
        {
            throw new InvalidDataException($"The command {command} failed with {string.Join(' ', database)}.");
        }
    }

#if UPGRADED
    private static async Task UpgradedAsync(string dumps)
    {
        await NewDatabaseAsync(Sqlite("new"));

        await LoadAsync($"{dumps}/sqlite-migrated.sql", Sqlite("migrated"));
        await RunAsync("check", [.. Sqlite("migrated"), "--Schema=Migrate"]);

        await UpgradeByCallAsync($"{dumps}/sqlite-created.sql", Sqlite("created"));
        var server = Environment.GetEnvironmentVariable("GRC_TEST_CONNECTION");
        string[] postgres = ["--Provider=PostgreSql", $"--Connection={server};Database=grc_test_{Guid.NewGuid():N}"];
        try
        {
            await UpgradeByCallAsync($"{dumps}/postgresql-created.sql", postgres);
        }
        finally
        {
            await InDatabaseAsync(postgres, db => db.Database.EnsureDeletedAsync());
        }
    }

    private static async Task UpgradeByCallAsync(string dump, string[] database)
    {
        await LoadAsync(dump, database);
        await InDatabaseAsync(database, async db =>
        {
            if (SchemaHasGrown(db))
            {
                await RequireRefusalAsync(dump, database);
            }

            await db.UpgradeCommentsAsync();
            // A host calls it at every start, so it must do no harm when there is nothing to do.
            await db.UpgradeCommentsAsync();
        });
        await RunAsync("check", database);
    }

    private static bool SchemaHasGrown(ShopDb db)
    {
        var assembly = db.GetService<IMigrationsAssembly>();
        var upgrade = assembly.Migrations.Single(migration => migration.Key.EndsWith("_Upgrade")).Value;
        return assembly.CreateMigration(upgrade, db.Database.ProviderName!).UpOperations
            .Any(step => step is CreateTableOperation or AddColumnOperation);
    }

    private static async Task RequireRefusalAsync(string dump, string[] database)
    {
        var (console, answer) = (Console.Error, new StringWriter());
        Console.SetError(answer);
        var exitCode = await Program.Main(["check", .. database]);
        Console.SetError(console);
        string[] remedies = ["UpgradeCommentsAsync", "dotnet ef migrations add"];
        if (exitCode == 0 || !remedies.All($"{answer}".Contains))
        {
            throw new InvalidDataException($"Before its upgrade, {dump} must be refused with both remedies. Got: {answer}");
        }
    }

    // Not pooled, because a dump changes the settings of its connection.
    private static Task LoadAsync(string dump, string[] database) =>
        InDatabaseAsync([.. database[..^1], $"{database[^1]};Pooling=false"], async db =>
        {
            await db.GetService<IRelationalDatabaseCreator>().CreateAsync();
            await db.Database.OpenConnectionAsync();
            await using var command = db.Database.GetDbConnection().CreateCommand();
            command.CommandText = await File.ReadAllTextAsync(dump);
            await command.ExecuteNonQueryAsync();
        });

    private static async Task InDatabaseAsync(string[] database, Func<ShopDb, Task> work)
    {
        await using var app = Program.Build(database);
        await using var scope = app.Services.CreateAsyncScope();
        await work(scope.ServiceProvider.GetRequiredService<ShopDb>());
    }
#endif
}
