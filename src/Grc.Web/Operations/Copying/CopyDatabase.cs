using System.Diagnostics;
using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Grc.Web.Data.Sqlite;
using Grc.Web.Hosting;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Operations.Copying;

/// <summary>Copies every table of the model, ids and all, in one transaction on each side.</summary>
internal sealed class CopyDatabase(SqliteDb source, SecretBox sourceBox, IServiceProvider targetServices, TextWriter progress)
{
    private const int RowsPerBatch = 5000;
    private const int BytesPerBatch = 8_000_000;
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(2);

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        await using var scope = targetServices.CreateAsyncScope();
        var target = scope.ServiceProvider.GetRequiredService<GrcDb>();
        await RequireEmptyAsync(target, cancellationToken);
        await DatabaseSetup.PrepareAsync(
            targetServices, addFirstRows: () => CopyAsync(target, cancellationToken), cancellationToken);
    }

    /// <summary>All rows of an entity type, also of one that is internal to the module.</summary>
    public static IQueryable<object> RowsOf(SqliteDb db, Type entity) =>
        (IQueryable<object>)new Func<SqliteDb, IQueryable<object>>(RowsOf<object>).Method.GetGenericMethodDefinition()
            .MakeGenericMethod(entity).Invoke(null, [db])!;

    // In the order of the key, which puts a comment before its replies.
    private static IQueryable<TRow> RowsOf<TRow>(SqliteDb db)
        where TRow : class
    {
        var first = db.Model.FindEntityType(typeof(TRow))!.FindPrimaryKey()!.Properties[0].Name;
        return db.Set<TRow>().IgnoreQueryFilters().AsNoTracking().OrderBy(row => EF.Property<object>(row, first));
    }

    /// <summary>Each table after those that it refers to.</summary>
    private static List<IEntityType> InDependencyOrder(IModel model)
    {
        List<IEntityType> ordered = [];
        void Add(IEntityType table)
        {
            if (!ordered.Contains(table))
            {
                table.GetForeignKeys().Select(key => key.PrincipalEntityType).Where(other => other != table).ToList()
                    .ForEach(Add);
                ordered.Add(table);
            }
        }

        model.GetEntityTypes().ToList().ForEach(Add);
        return ordered;
    }

    // The protection keys that migrate makes do not count as data. The source's replace them.
    private static async Task RequireEmptyAsync(GrcDb target, CancellationToken cancellationToken)
    {
        var creator = target.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync(cancellationToken) || !await creator.HasTablesAsync(cancellationToken))
        {
            return;
        }

        // Every row of the app's belongs to a tenant or an account.
        if (!(await target.Database.GetAppliedMigrationsAsync(cancellationToken)).Any()
            || await target.Tenants.AnyAsync(cancellationToken) || await target.Users.AnyAsync(cancellationToken))
        {
            throw new CommandFailedException(
                "The target already has data, so nothing was copied. Give a new or empty database.");
        }
    }

    private async Task CopyAsync(GrcDb target, CancellationToken cancellationToken)
    {
        // Again, now that no other process can be setting it up.
        await RequireEmptyAsync(target, cancellationToken);
        source.Database.SetCommandTimeout(0);
        target.Database.SetCommandTimeout(0);

        // Blocks writers to the source, whose comments would otherwise be saved but not copied.
        await using var reading = await source.Database.BeginTransactionAsync(cancellationToken);
        await using var writing = await target.Database.BeginTransactionAsync(cancellationToken);
        await target.Set<ProtectionKey>().ExecuteDeleteAsync(cancellationToken);
        var tables = InDependencyOrder(target.Model);
        foreach (var (index, table) in tables.Index())
        {
            var name = $"[{index + 1}/{tables.Count}] {table.GetTableName()}";
            var count = await CopyTableAsync(new BulkWriter(target, table), table, name, cancellationToken);
            await progress.WriteLineAsync(FormattableString.Invariant($"{name}: {count:N0} rows"));
        }

        // The key file stays behind with the SQLite database.
        await SealSecrets.RunAsync(target, sourceBox, targetServices.GetRequiredService<SecretBox>(), cancellationToken);
        await writing.CommitAsync(cancellationToken);
    }

    private async Task<long> CopyTableAsync(
        BulkWriter writer, IEntityType table, string name, CancellationToken cancellationToken)
    {
        var rows = RowsOf(source, table.ClrType);
        var (total, done, sinceReport) = (await rows.LongCountAsync(cancellationToken), 0L, Stopwatch.StartNew());
        var (batch, bytes) = (new List<object?[]>(), 0L);
        await foreach (var row in rows.AsAsyncEnumerable().WithCancellation(cancellationToken))
        {
            batch.Add(writer.ValuesOf(row));
            bytes += batch[^1].Sum(
                value => value switch { string text => 2L * text.Length, byte[] file => file.Length, _ => 8 });
            if (++done == total || batch.Count == RowsPerBatch || bytes >= BytesPerBatch)
            {
                await writer.WriteAsync(batch, cancellationToken);
                (batch, bytes) = ([], 0);
            }

            if (sinceReport.Elapsed > ProgressInterval)
            {
                await progress.WriteLineAsync(FormattableString.Invariant($"{name}: {done:N0} of {total:N0}"));
                sinceReport.Restart();
            }
        }

        var lastId = await source.Database
            .SqlQuery<long>($"SELECT seq AS Value FROM sqlite_sequence WHERE name = {table.GetTableName()}")
            .SingleOrDefaultAsync(cancellationToken);
        if (lastId > 0)
        {
            await writer.ContinueIdsAsync(lastId, cancellationToken);
        }

        return done;
    }
}
