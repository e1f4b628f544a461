using System.Data;
using Grc.Web.Data;
using Microsoft.Data.SqlClient;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Grc.Web.Operations.Copying;

/// <summary>Loads rows into one table by the server's own bulk path, in the context's transaction.</summary>
internal sealed class BulkWriter(GrcDb db, IEntityType table)
{
    private readonly List<IProperty> _columns = [.. table.GetProperties()];

    private string Name => table.GetTableName()!;

    /// <summary>An entity's values as the target's driver takes them.</summary>
    public object?[] ValuesOf(object row) =>
    [
        .. from column in _columns
           let value = column.GetGetter().GetClrValue(row)
           select column.GetTypeMapping().Converter is { } converter ? converter.ConvertToProvider(value) : value,
    ];

    public Task WriteAsync(List<object?[]> rows, CancellationToken cancellationToken) =>
        db.Database.GetDbConnection() is NpgsqlConnection postgres
            ? WriteAsync(postgres, rows, cancellationToken)
            : WriteToSqlServerAsync(rows, cancellationToken);

    /// <summary>Reseeds the identity column after the last id that was generated, whose row may since have been deleted.</summary>
    public Task ContinueIdsAsync(long last, CancellationToken cancellationToken)
    {
        // Every name in this text comes from the model.
        var id = table.FindPrimaryKey()!.Properties.Single().GetColumnName();
        var sql = db.Database.IsNpgsql()
            ? $"SELECT setval(pg_get_serial_sequence('{Name}', '{id}'), {last})"
            // One more, since a table that has had no row starts at the new seed itself.
            : $"IF NOT EXISTS (SELECT 1 FROM [{Name}] WHERE [{id}] = {last}) DBCC CHECKIDENT ('{Name}', RESEED, {last + 1})";
        return db.Database.ExecuteSqlRawAsync(sql, cancellationToken);
    }

    public DataTable AsTable(List<object?[]> rows)
    {
        var data = new DataTable(Name);
        foreach (var column in _columns)
        {
            var type = column.GetTypeMapping().Converter?.ProviderClrType ?? column.ClrType;
            data.Columns.Add(column.GetColumnName(), Nullable.GetUnderlyingType(type) ?? type);
        }

        rows.ForEach(row => data.Rows.Add(row));
        return data;
    }

    private async Task WriteAsync(NpgsqlConnection connection, List<object?[]> rows, CancellationToken cancellationToken)
    {
        var names = string.Join(", ", _columns.Select(column => $"\"{column.GetColumnName()}\""));
        await using var copy = await connection.BeginBinaryImportAsync(
            $"COPY {Name} ({names}) FROM STDIN (FORMAT BINARY)", cancellationToken);
        copy.Timeout = TimeSpan.Zero;
        foreach (var row in rows)
        {
            await copy.WriteRowAsync(cancellationToken, row);
        }

        await copy.CompleteAsync(cancellationToken);
    }

    private async Task WriteToSqlServerAsync(List<object?[]> rows, CancellationToken cancellationToken)
    {
        // Without the check, the server would stop trusting the table's constraints.
        using var copy = new SqlBulkCopy(
            (SqlConnection)db.Database.GetDbConnection(),
            SqlBulkCopyOptions.KeepIdentity | SqlBulkCopyOptions.KeepNulls | SqlBulkCopyOptions.CheckConstraints,
            (SqlTransaction)db.Database.CurrentTransaction!.GetDbTransaction())
        { DestinationTableName = $"[{Name}]", BulkCopyTimeout = 0 };
        _columns.ForEach(column => copy.ColumnMappings.Add(column.GetColumnName(), column.GetColumnName()));
        using var data = AsTable(rows);
        await copy.WriteToServerAsync(data, cancellationToken);
    }
}
