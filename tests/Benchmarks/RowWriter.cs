using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;

namespace Benchmarks;

/// <summary>Inserts entities in bulk. Through the change tracker a million would take too long.</summary>
internal static class RowWriter
{
    /// <summary>Writes the tables in the order in which their first rows come. The connection must be open.</summary>
    public static void Insert(DbContext db, IEnumerable<object> entities)
    {
        using var transaction = db.Database.BeginTransaction();
        foreach (var ofType in entities.GroupBy(entity => entity.GetType()))
        {
            var type = db.Model.FindEntityType(ofType.Key)!;
            var columns = type.GetProperties().ToList();
            var table = $"{type.GetTableName()} ({string.Join(", ", columns.Select(column => column.GetColumnName()))})";
            var rows = ofType.Select(entity => columns.Select(column => Stored(column, entity)).ToArray());
            if (db.Database.GetDbConnection() is NpgsqlConnection postgres)
            {
                Copy(postgres, table, rows);
            }
            else
            {
                Insert((SqliteConnection)db.Database.GetDbConnection(), table, columns.Count, rows);
            }
        }

        transaction.Commit();
    }

    private static object Stored(IProperty column, object entity)
    {
        var value = column.PropertyInfo?.GetValue(entity);
        return column.GetTypeMapping().Converter?.ConvertToProvider(value) ?? value ?? DBNull.Value;
    }

    private static void Copy(NpgsqlConnection connection, string table, IEnumerable<object[]> rows)
    {
        using var copy = connection.BeginBinaryImport($"COPY {table} FROM STDIN (FORMAT BINARY)");
        copy.Timeout = TimeSpan.FromMinutes(10);
        foreach (var row in rows)
        {
            copy.WriteRow(row);
        }

        copy.Complete();
    }

    private static void Insert(SqliteConnection connection, string table, int columns, IEnumerable<object[]> rows)
    {
        using var command = connection.CreateCommand();
        var parameters = Enumerable.Range(0, columns).Select(n => command.Parameters.AddWithValue($"@p{n}", null)).ToList();
        command.CommandText = $"INSERT INTO {table} VALUES ({string.Join(", ", parameters.Select(p => p.ParameterName))})";
        foreach (var row in rows)
        {
            foreach (var (parameter, value) in parameters.Zip(row))
            {
                parameter.Value = value;
            }

            command.ExecuteNonQuery();
        }
    }
}
