using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Comments.Core;

/// <summary>
/// Says what to do when the host's model or database lacks the module's tables. It looks once a database.
/// </summary>
internal sealed class SchemaCheck
{
    private readonly ConcurrentDictionary<string, bool> _passed = new();

    public static List<IEntityType> TablesIn(IModel model)
    {
        var tables = model.GetEntityTypes().Where(entity => entity.ClrType.IsAssignableTo(typeof(ITenantRow))).ToList();
        if (tables.Count == 0)
        {
            throw new InvalidOperationException(
                "The DbContext lacks the comments module's tables. Call modelBuilder.AddComments(this) in its "
                + "OnModelCreating, then add a migration.");
        }

        return tables;
    }

    /// <summary>The columns that a table really has: none if it is missing, and null on an unknown database.</summary>
    public static async Task<HashSet<string>?> ColumnsAsync(
        DbContext db, IEntityType table, CancellationToken cancellationToken)
    {
        var name = db.IsSqlite() ? table.GetTableName() : db.NameInSql(table);
        FormattableString? sql = db switch
        {
            _ when db.IsSqlite() => $"SELECT name FROM pragma_table_info({name})",
            _ when db.IsSqlServer() => $"SELECT name FROM sys.columns WHERE object_id = OBJECT_ID({name})",
            _ when db.IsPostgreSql() => $"SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass({name})",
            _ => (FormattableString?)null,
        };
        if (sql is null)
        {
            return null;
        }

        var columns =
            await db.Database.SqlQuery<string>(sql).ToHashSetAsync(StringComparer.OrdinalIgnoreCase, cancellationToken);
        // Upgrades add only nullable columns, so a table that lacks another was never the module's.
        if (columns.Count > 0 && table.GetProperties().Any(one => !one.IsNullable && !columns.Contains(one.GetColumnName())))
        {
            throw new InvalidOperationException(
                $"The database has a table {table.GetTableName()} that is not the comments module's. Give the module's "
                + "tables other names, with modelBuilder.AddComments(this, tablePrefix: \"talk_\").");
        }

        return columns;
    }

    public async ValueTask RequireCurrentAsync(DbContext db, CancellationToken cancellationToken)
    {
        var database = db.Database.IsRelational() ? db.Database.GetConnectionString() ?? "" : null;
        if (database is null || _passed.ContainsKey(database))
        {
            return;
        }

        foreach (var table in TablesIn(db.Model))
        {
            RequireExactTimes(db, table);
            if (await ColumnsAsync(db, table, cancellationToken) is { } columns
                && table.GetProperties().FirstOrDefault(one => !columns.Contains(one.GetColumnName())) is { } missing)
            {
                throw new InvalidOperationException(
                    "The database is older than the comments package: it has no "
                    + (columns.Count == 0 ? "table " : $"column {missing.GetColumnName()} in ")
                    + $"{table.GetSchemaQualifiedTableName()}. "
                    + "Run \"dotnet ef migrations add UpgradeComments\" and apply the migration. "
                    + "If the database was made by EnsureCreated, call \"await db.UpgradeCommentsAsync()\" after that.");
            }
        }

        _passed[database] = true;
    }

    // The host may have changed every time in its model after the module's were mapped. SQLite pays no heed to that.
    private static void RequireExactTimes(DbContext db, IEntityType table)
    {
        var rounded = table.GetProperties().FirstOrDefault(one =>
            one.ClrType == typeof(DateTime) && TableMapper.RoundsTimes(null, one.GetColumnType()));
        if (rounded is not null && (db.IsSqlServer() || db.IsPostgreSql()))
        {
            throw new InvalidOperationException(
                $"The column {rounded.GetColumnName()} of {table.GetTableName()} is {rounded.GetColumnType()}, which would "
                + "round the times that the log's digests cover. Call modelBuilder.AddComments(this) last in OnModelCreating.");
        }
    }
}
