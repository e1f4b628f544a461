using Comments.Core;
using Comments.Files;
using Comments.History;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Comments.Verification;

/// <summary>
/// SQLite lets any column hold any value. An id of 7.5, or a time with a space before it, reads back as the right one
/// and so passes every other check, while queries no longer find its row.
/// </summary>
internal static class SqliteValueCheck
{
    public static async Task<Finding?> FirstAsync(CommentTables tables, CancellationToken cancellationToken)
    {
        if ((await FirstMalformedAsync<LogEntry>(tables, "sequence", cancellationToken)
            ?? await FirstMalformedAsync<ItemVersion>(tables, "sequence", cancellationToken)
            ?? await FirstMalformedAsync<ItemLink>(tables, "sequence", cancellationToken)) is { } sequence)
        {
            return new Finding(sequence, "it holds a value in a form that was never written");
        }

        if (await FirstMalformedAsync<LogHead>(tables, "sequence", cancellationToken) is not null)
        {
            return new Finding(null, "the log’s head holds a value in a form that was never written");
        }

        var id = await FirstMalformedAsync<Comment>(tables, "id", cancellationToken)
            ?? await FirstMalformedAsync<CommentVersion>(tables, "comment_id", cancellationToken)
            ?? await FirstMalformedAsync<StoredFile>(tables, "comment_id", cancellationToken);
        return id is null ? null : new Finding(
            await tables.Log.Where(entry => entry.CommentId == id)
                .MinAsync(entry => (long?)entry.Sequence, cancellationToken),
            $"comment {id} holds a value in a form that was never written");
    }

    private static async Task<long?> FirstMalformedAsync<TRow>(
        CommentTables tables, string key, CancellationToken cancellationToken)
    {
        var (database, entity) = (tables.Db.Database, tables.Db.Model.FindEntityType(typeof(TRow))!);
        var wellFormed = string.Join(" AND ", entity.GetProperties().Select(WellFormed));
        await using var command = database.GetDbConnection().CreateCommand();
        command.Transaction = database.CurrentTransaction?.GetDbTransaction();
        // Every name in this text comes from the model.
        command.CommandText =
            $"SELECT min(CAST({key} AS INTEGER)) FROM {tables.Db.NameInSql(entity)} "
            + $"WHERE tenant_id = $tenant AND ({wellFormed}) IS NOT 1";
        var tenant = entity.GetProperty(nameof(ITenantRow.TenantId)).GetRelationalTypeMapping();
        command.Parameters.Add(tenant.CreateParameter(command, "$tenant", tables.TenantId));
        await database.OpenConnectionAsync(cancellationToken);
        try
        {
            return await command.ExecuteScalarAsync(cancellationToken) as long?;
        }
        finally
        {
            await database.CloseConnectionAsync();
        }
    }

    private static string WellFormed(IProperty property)
    {
        var column = property.GetColumnName();
        var rule = Type.GetTypeCode(Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType) switch
        {
            TypeCode.Int64 => $"typeof({column}) = 'integer'",
            TypeCode.Int32 when property.ClrType == typeof(int) || property.ClrType == typeof(int?) =>
                $"typeof({column}) = 'integer' AND {column} BETWEEN 0 AND {int.MaxValue}",
            TypeCode.Boolean => $"typeof({column}) = 'integer' AND {column} IN (0, 1)",
            TypeCode.DateTime =>
                $"{column} >= '0001' AND substr({column}, 1, 19) = datetime(substr({column}, 1, 19), '+0 days')"
                + $" AND substr({column}, 20) = rtrim(printf('.%06d', substr(substr({column}, 21) || '000000', 1, 6)), '.0')",
            _ when property.ClrType == typeof(DateOnly?) => $"{column} >= '0001' AND {column} = date({column}, '+0 days')",
            _ => $"typeof({column}) = 'text'",
        };
        return $"({column} IS NULL OR ({rule}))";
    }
}
