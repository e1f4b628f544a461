using System.Collections;
using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Numerics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Testing;

/// <summary>
/// Every query, ExecuteUpdate and ExecuteDelete that a test runs on SQLite comes through here, and is translated for SQL
/// Server first. One that SQL Server would refuse throws, which fails the test that ran it.
/// </summary>
internal sealed class AlsoForSqlServer(DatabaseDependencies dependencies, RelationalDatabaseDependencies relational)
    : RelationalDatabase(dependencies, relational)
{
    private static readonly string? Transcript = Environment.GetEnvironmentVariable("GRC_TEST_TSQL");
    private static readonly Lock Writing = new();

    public override Func<QueryContext, TResult> CompileQuery<TResult>(Expression query, bool async)
    {
        var run = base.CompileQuery<TResult>(query, async);
        var passed = new ConcurrentDictionary<string, bool>();
        return context =>
        {
            passed.GetOrAdd(
                ShapeOf(context.Parameters.Values), _ => Check(Unconnected.Translate<TResult>(query, async, context)));
            return run(context);
        };
    }

    // The SQL differs with which values are null, and with how long each list is.
    private static string ShapeOf(IEnumerable<object?> values) => string.Join(' ', values.Select(value => value switch
    {
        null => -2,
        ICollection list => BitOperations.Log2((uint)list.Count + 1),
        _ => -1,
    }));

    private static bool Check(Translation command)
    {
        // The search index is SQLite's own, and is asked only there.
        if (!command.Sql.Contains("_search\" MATCH") && TSql.ProblemsIn(command.Sql, command.Parameters) is [_, ..] problems)
        {
            throw new InvalidOperationException(
                $"SQL Server would refuse this. {string.Join(' ', problems)}\n{command.Sql}");
        }

        if (Transcript is not null)
        {
            lock (Writing)
            {
                File.AppendAllText(Transcript, $"{command.Sql}\nGO\n");
            }
        }

        return true;
    }
}
