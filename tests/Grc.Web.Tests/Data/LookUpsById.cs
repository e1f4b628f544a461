using System.Collections.Concurrent;
using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Grc.Web.Tests.Data;

/// <summary>
/// With no statistics, SQLite takes a tenant for fewer rows than a list of ids, and reads the whole tenant to find them. A
/// statement that it plans like that throws, which fails the test that ran it. Members are few, and exempt.
/// </summary>
internal sealed partial class LookUpsById : DbCommandInterceptor
{
    private readonly ConcurrentDictionary<string, bool> _passed = [];

    public static LookUpsById Instance { get; } = new();

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default) => Check(command, result);

    public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<int> result,
        CancellationToken cancellationToken = default) => Check(command, result);

    private ValueTask<T> Check<T>(DbCommand command, T result)
    {
        _passed.GetOrAdd(command.CommandText, sql => AliasesIn(sql) is [_, ..] aliases
            && PlanOf(command).Find(step => aliases.Contains(WholeTenant().Match(step).Groups[1].Value)) is { } step
                ? throw new InvalidOperationException($"SQLite would read a whole tenant to find some ids: {step}\n{sql}")
                : true);
        return new(result);
    }

    private static List<string> AliasesIn(string sql) =>
        [.. IdInList().Matches(sql).Select(match => match.Groups[1].Value).Where(alias => !sql.Contains($"\"members\" AS \"{alias}\""))];

    private static List<string> PlanOf(DbCommand command)
    {
        using var explain = command.Connection!.CreateCommand();
        explain.CommandText = $"EXPLAIN QUERY PLAN {command.CommandText}";
        explain.Parameters.AddRange(command.Parameters.Cast<DbParameter>().ToArray());
        using var reader = explain.ExecuteReader();
        return [.. reader.Cast<DbDataRecord>().Select(row => row.GetString(3))];
    }

    [GeneratedRegex("""
        "(\w+)"\."id" IN \(\s*SELECT "\w+"\."value"\s*FROM json_each
        """)]
    private static partial Regex IdInList();

    // Where the access rule is part of the statement, one pass through the requirements' narrow index is accepted.
    [GeneratedRegex(@"^SEARCH (\w+) (?!USING COVERING INDEX IX_requirements_in_order).*\(tenant_id=\?\)")]
    private static partial Regex WholeTenant();
}
