using System.Data.Common;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace Comments.Core;

/// <summary><c>INSERT … SELECT</c>, which EF lacks beside <c>ExecuteUpdate</c> and <c>ExecuteDelete</c>.</summary>
internal static class InsertFromQuery
{
    /// <summary>Inserts a row for each result, and returns how many. It saves nothing else of the context.</summary>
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
