using System.Collections;
using System.Data.Common;
using System.Linq.Expressions;
using System.Transactions;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.Internal;
using Microsoft.EntityFrameworkCore.Storage;

namespace Grc.Web.Testing;

internal sealed record Translation(string Sql, int Parameters);

/// <summary>The real SQL Server provider, stopped just before it would send a command.</summary>
internal static partial class Unconnected
{
    /// <summary>What it would send for a query that another provider is about to run.</summary>
    public static Translation Translate<TResult>(Expression query, bool async, QueryContext original)
    {
        using var noTransaction = new TransactionScope(TransactionScopeOption.Suppress, TransactionScopeAsyncFlowOption.Enabled);
        using var db = TwinOf(original.Context);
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

    // Every list goes as JSON, as it does when it is long, and in any host that chooses this mode.
    private static DbContextOptions<TDb> OptionsFor<TDb>()
        where TDb : DbContext => new DbContextOptionsBuilder<TDb>()
            .UseSqlServer(server => server.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter))
            .UseMemoryCache(QueryCache.Unbounded)
            .AddInterceptors(new NeverOpen(), new NeverSend()).Options;

    /// <summary>A context with the same model and tenant, which each test project makes for its own host.</summary>
    private static partial DbContext TwinOf(DbContext original);

    private sealed class OnModel(IModel model) : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node) => node switch
        {
            EntityQueryRootExpression root when root.GetType() == typeof(EntityQueryRootExpression) =>
                new EntityQueryRootExpression(model.FindEntityType(root.EntityType.Name)!),
#pragma warning disable EF1001 // A host's rule that was composed as finished SQL is in SQLite's dialect, and needs a stand-in.
            SqlQueryRootExpression rule when rule.Sql.Contains(" AS \"Value\"") =>
                new SqlQueryRootExpression(rule.ElementType, "SELECT NULL AS [Value]", Expression.Constant(Array.Empty<object>())),
#pragma warning restore EF1001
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
