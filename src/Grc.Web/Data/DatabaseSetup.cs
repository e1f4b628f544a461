using Grc.Web.Hosting;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Data;

/// <summary>Creates or upgrades the database. Processes that start together take turns.</summary>
internal static class DatabaseSetup
{
    /// <returns>The migration that the database was at before, or null if it is new.</returns>
    public static async Task<string?> PrepareAsync(
        IServiceProvider services, Func<Task> addFirstRows, CancellationToken cancellationToken)
    {
        await using var lockScope = services.CreateAsyncScope();
        await using var setupLock = await SetupLock.TakeAsync(
            lockScope.ServiceProvider.GetRequiredService<GrcDb>(), cancellationToken);

        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<GrcDb>();
        var before = await MigrateAsync(db, cancellationToken);
        await addFirstRows();
        return before;
    }

    private static async Task<string?> MigrateAsync(GrcDb db, CancellationToken cancellationToken)
    {
        if (!await db.GetService<IRelationalDatabaseCreator>().HasTablesAsync(cancellationToken))
        {
            // On PostgreSQL, reading a history that is not there yet is logged as an error.
            await db.GetService<IHistoryRepository>().CreateIfNotExistsAsync(cancellationToken);
        }

        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync(cancellationToken)).ToList();
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new CommandFailedException(
                $"The database has migration {unknown}, which this version does not know. "
                + "Run the version that upgraded it, or restore a backup from before then.");
        }

        // Most starts have nothing to do, and so need neither the time nor the rights that migrating takes.
        if (applied.Count == known.Count)
        {
            return applied[^1];
        }

        if (db.Database.IsSqlite())
        {
            // EF's own lock is a row, which a killed process leaves behind for the next to wait on for ever.
            await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock", cancellationToken);
        }

        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        if (applied.Count > 0)
        {
            // Before migrating, so that an upgrade that is killed half-way is still due at the next start.
            await RefoldItems.RunAsync(db, cancellationToken);
        }

        await db.Database.MigrateAsync(cancellationToken);
        return applied.LastOrDefault();
    }
}
