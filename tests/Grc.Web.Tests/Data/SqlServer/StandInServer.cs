using System.Data;
using System.Data.Common;
using Grc.Web.Data.SqlServer;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Grc.Web.Tests.Data.SqlServer;

/// <summary>Answers the real provider's commands as a server would whose sessions start with NOCOUNT on.</summary>
internal sealed class StandInServer : DbCommandInterceptor, IDbConnectionInterceptor
{
    private bool _counts;

    public List<(string Sql, bool IsAsync)> Queries { get; } = [];

    /// <summary>The one column that a query gets.</summary>
    public string[] Rows { get; init; } = [];

    public SqlServerDb NewDb() => new(new DbContextOptionsBuilder<SqlServerDb>().UseSqlServer().AddInterceptors(this).Options) { TenantId = "acme" };

    public InterceptionResult ConnectionOpening(
        DbConnection connection, ConnectionEventData eventData, InterceptionResult result) =>
        InterceptionResult.Suppress();

    public ValueTask<InterceptionResult> ConnectionOpeningAsync(
        DbConnection connection, ConnectionEventData eventData, InterceptionResult result,
        CancellationToken cancellationToken = default) =>
        new(InterceptionResult.Suppress());

    public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default)
    {
        // With parameters it would run as a procedure, whose settings end with it.
        _counts |= command is { CommandText: "SET NOCOUNT OFF", Parameters.Count: 0 };
        return new(InterceptionResult<int>.SuppressWithResult(
            _counts || command.CommandText.StartsWith("SET NOCOUNT OFF;", StringComparison.Ordinal) ? 1 : -1));
    }

    public override InterceptionResult<DbDataReader> ReaderExecuting(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result)
    {
        Queries.Add((command.CommandText, eventData.IsAsync));
        var table = new DataTable { Columns = { "Value" } };
        Array.ForEach(Rows, row => table.Rows.Add(row));
        return InterceptionResult<DbDataReader>.SuppressWithResult(table.CreateDataReader());
    }

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default) =>
        new(ReaderExecuting(command, eventData, result));
}
