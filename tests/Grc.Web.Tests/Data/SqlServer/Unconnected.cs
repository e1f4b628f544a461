using System.Collections;
using System.Data.Common;
using System.Linq.Expressions;
using Grc.Web.Data;
using Grc.Web.Data.SqlServer;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Tests.Data.SqlServer;

internal sealed record Translation(string Sql, int Parameters);

/// <summary>The real SQL Server provider, stopped just before it would send a command.</summary>
internal static class Unconnected
{
    // Every list goes as JSON, as it does when it is long, and in any host that chooses this mode.
    private static readonly DbContextOptions<SqlServerDb> Options =
        new DbContextOptionsBuilder<SqlServerDb>()
            .UseSqlServer(server => server.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter))
            .AddInterceptors(new NeverOpen(), new NeverSend()).Options;

    public static SqlServerDb NewDb() => new(Options);

    /// <summary>What it would send for a query that another provider is about to run.</summary>
    public static Translation Translate<TResult>(Expression query, bool async, QueryContext original)
    {
        using var db = NewDb();
        db.TenantId = ((GrcDb)original.Context).TenantId;
        var context = db.GetService<IQueryContextFactory>().Create();
        foreach (var (name, value) in original.Parameters)
        {
            context.Parameters[name] = value;
        }

        try
        {
            var result = db.GetService<IDatabase>().CompileQuery<TResult>(
                new OnModel(db.Model).Visit(query), async)(context);
            (result as Task)?.GetAwaiter().GetResult();
            (result as IEnumerable)?.GetEnumerator().MoveNext();
        }
        catch (StoppedException stopped)
        {
            return stopped.Command;
        }

        throw new InvalidOperationException($"No command was made for {query}.");
    }

    private sealed class OnModel(IModel model) : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node) => node switch
        {
            EntityQueryRootExpression root when root.GetType() == typeof(EntityQueryRootExpression) =>
                new EntityQueryRootExpression(model.FindEntityType(root.EntityType.Name)!),
            _ => base.VisitExtension(node),
        };
    }

    private sealed class NeverOpen : DbConnectionInterceptor
    {
        public override InterceptionResult ConnectionOpening(
            DbConnection connection, ConnectionEventData eventData, InterceptionResult result) =>
            InterceptionResult.Suppress();

        public override ValueTask<InterceptionResult> ConnectionOpeningAsync(
            DbConnection connection, ConnectionEventData eventData, InterceptionResult result,
            CancellationToken cancellationToken = default) =>
            new(InterceptionResult.Suppress());
    }

    private sealed class NeverSend : DbCommandInterceptor
    {
        public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result) =>
            throw new StoppedException(new(result.CommandText, result.Parameters.Count));
    }

    private sealed class StoppedException(Translation command) : Exception
    {
        public Translation Command => command;
    }
}
