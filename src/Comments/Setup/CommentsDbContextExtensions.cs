using Comments.Core;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Comments;

/// <summary>Upgrades a database that has no migrations.</summary>
public static class CommentsDbContextExtensions
{
    /// <summary>
    /// Adds the module's missing tables and columns to a database that <c>EnsureCreated</c> made, all or none. It
    /// changes nothing else, and nothing at all when they are there, so call it at each start.
    /// </summary>
    /// <remarks>With migrations, add one instead: it would try to add the same again.</remarks>
    public static Task UpgradeCommentsAsync(this DbContext db, CancellationToken cancellationToken = default) =>
        db.Database.CreateExecutionStrategy().ExecuteAsync(
            async cancellation =>
            {
                if (await MissingAsync(db, cancellation) is [])
                {
                    return;
                }

                await using var transaction = await db.Database.BeginTransactionAsync(cancellation);
                await LockAsync(db, cancellation);
                var commands = db.GetService<IMigrationsSqlGenerator>()
                    .Generate(await MissingAsync(db, cancellation), db.GetService<IDesignTimeModel>().Model);
                foreach (var command in commands)
                {
                    await command.ExecuteNonQueryAsync(db.GetService<IRelationalConnection>(), null, cancellation);
                }

                await transaction.CommitAsync(cancellation);
            },
            cancellationToken);

    // Instances that start together must not both add the same. SQLite locked everything as the transaction began.
    private static async Task LockAsync(DbContext db, CancellationToken cancellationToken)
    {
        if (!db.IsSqlite())
        {
            await db.Database.ExecuteSqlRawAsync(
                db.IsSqlServer()
                    ? "EXEC sp_getapplock 'Comments.Upgrade', 'Exclusive'"
                    : "SELECT pg_advisory_xact_lock(hashtext('Comments.Upgrade'))",
                cancellationToken);
        }
    }

    /// <summary>The steps of making the whole schema that make a missing part. The schema only ever grows.</summary>
    private static async Task<List<MigrationOperation>> MissingAsync(DbContext db, CancellationToken cancellationToken)
    {
        var model = db.GetService<IDesignTimeModel>().Model;
        var present = new Dictionary<(string? Schema, string? Name), HashSet<string>>();
        foreach (var table in SchemaCheck.TablesIn(model))
        {
            present[(table.GetSchema(), table.GetTableName())] =
                await SchemaCheck.ColumnsAsync(db, table, cancellationToken)
                ?? throw new NotSupportedException(
                    "Only SQLite, PostgreSQL and SQL Server can be upgraded. Add a migration.");
        }

        IEnumerable<MigrationOperation> Needed(MigrationOperation step) => step switch
        {
            EnsureSchemaOperation schema
                when present.Any(table => table.Key.Schema == schema.Name && table.Value.Count == 0) => [schema],
            CreateTableOperation table when present.TryGetValue((table.Schema, table.Name), out var columns) =>
                columns.Count == 0 ? [table] : table.Columns.Where(column => !columns.Contains(column.Name)),
            CreateIndexOperation index when present.TryGetValue((index.Schema, index.Table), out var columns)
                && !columns.IsSupersetOf(index.Columns) => [index],
            _ => [],
        };
        var whole = db.GetService<IMigrationsModelDiffer>().GetDifferences(null, model.GetRelationalModel());
        return [.. whole.SelectMany(Needed)];
    }
}
