using System.Data.Common;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;

namespace Comments.Core;

/// <summary>Inserts that leave the host's pending changes alone, which <c>SaveChanges</c> would not.</summary>
internal static class Inserts
{
    /// <summary>Inserts one row, and returns its entry, which has any generated key.</summary>
    public static async Task<IUpdateEntry> InsertAsync(this DbContext db, ITenantRow row)
    {
        var table = db.Model.FindEntityType(row.GetType())!;
        var values = table.GetProperties().ToDictionary(property => property.Name, property => property.PropertyInfo!.GetValue(row));
        var entry = db.GetService<IUpdateAdapterFactory>().CreateStandalone().CreateEntry(values, table);
        entry.EntityState = EntityState.Added;
        await db.Database.CreateExecutionStrategy().ExecuteAsync(() => db.GetService<IDatabase>().SaveChangesAsync([entry]));
        return entry;
    }

    /// <summary>Inserts a row for each result of a query in one <c>INSERT … SELECT</c>, and returns how many.</summary>
    /// <param name="db">The context.</param>
    /// <param name="entity">The type of the new rows.</param>
    /// <param name="rows">
    /// Anonymous objects with the entity's property names. No two may have the same expression, as EF selects that once.
    /// </param>
    public static async Task<int> ExecuteInsertAsync<T>(this DbContext db, Type entity, IQueryable<T> rows)
    {
        var (table, sql) = (db.Model.FindEntityType(entity)!, db.GetService<ISqlGenerationHelper>());
        var names = typeof(T).GetProperties().Select(property => property.Name).ToList();
        var columns = names.Select(name => sql.DelimitIdentifier(table.GetProperty(name).GetColumnName()));
        var values = names.Select(name => $"new_row.{sql.DelimitIdentifier(name)}");

        await using var select = rows.CreateDbCommand();
        var parameters = select.Parameters.Cast<DbParameter>().ToList();
        select.Parameters.Clear();
        var insert = $"INSERT INTO {db.NameInSql(table)} ({string.Join(", ", columns)})\n"
            + $"SELECT {string.Join(", ", values)} FROM (\n{select.CommandText}\n) AS new_row";
        return await db.CountedAsync(() => db.Database.ExecuteSqlRawAsync(insert, parameters));
    }
}
