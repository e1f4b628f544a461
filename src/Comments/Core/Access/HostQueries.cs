using System.Collections;
using System.Data.Common;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Comments.Core;

/// <summary>
/// Makes a host's query safe to compose. <c>IgnoreQueryFilters</c> in any part of a query drops the filters from all of
/// it, which would open what another model's rule hides by its own filter. So such a query is translated alone, and
/// composed as SQL.
/// </summary>
internal sealed partial class HostQueries(CommentTables tables)
{
    private int _parameters;

    public IQueryable<TKey> Contain<TKey>(IQueryable<TKey> query)
    {
        var db = tables.Db;
        if (!new FilterDropFinder(db.Model).IsIn(query.Expression))
        {
            return query;
        }

        // SQL Server refuses an order in a subquery, and Distinct takes it out.
        using var command =
            (db.IsSqlServer() ? query.Distinct() : query).Select(key => new { Value = key }).CreateDbCommand();
        var parameters = command.Parameters.Cast<DbParameter>().ToList();
        command.Parameters.Clear();
        var sql = ParameterOutsideText().Replace(
            command.CommandText.Replace("{", "{{").Replace("}", "}}"),
            found => parameters.FindIndex(one => $"@{one.ParameterName.TrimStart('@')}" == found.Value) is >= 0 and var at
                ? $"{{{at}}}"
                : found.Value);
        parameters.ForEach(parameter => parameter.ParameterName = $"host{++_parameters}");
        return db.Database.SqlQueryRaw<TKey>(sql, [.. parameters]);
    }

    // Comments, texts and quoted names are matched whole, so that nothing inside them is.
    [GeneratedRegex("""--.*|'[^']*'|"[^"]*"|@\w+""")]
    private static partial Regex ParameterOutsideText();

    private sealed class FilterDropFinder(IModel model) : ExpressionVisitor
    {
        private bool _found;
        private int _rowReferences;

        public bool IsIn(Expression query)
        {
            Visit(query);
            return _found;
        }

        public override Expression? Visit(Expression? node)
        {
            _found |= node is MethodCallExpression call
                && call.Method.Name == nameof(EntityFrameworkQueryableExtensions.IgnoreQueryFilters);
            _rowReferences += node is ParameterExpression ? 1 : 0;
            var before = _rowReferences;
            base.Visit(node);
            // A query in a variable, or from a method of the host's, is one that EF will put in this place.
            if (node is not null && _rowReferences == before && MayHoldQuery(node) && ValueOf(node) is IQueryable inner)
            {
                Visit(inner.Expression);
            }

            return node;
        }

        private static object? ValueOf(Expression node) =>
            node is MemberExpression { Member: FieldInfo variable, Expression: ConstantExpression closure }
                ? variable.GetValue(closure.Value)
                : Expression.Lambda(node).Compile(preferInterpretation: true).DynamicInvoke();

        private bool MayHoldQuery(Expression node) =>
            // By interface, which takes in a query held as an IEnumerable and leaves out a bare DbSet.
            node.Type.IsInterface && node.Type.IsAssignableTo(typeof(IEnumerable))
            && node switch
            {
                MethodCallExpression { Method: var method } =>
                    method.DeclaringType?.Namespace != typeof(Queryable).Namespace
                    && method.DeclaringType?.Namespace != typeof(DbContext).Namespace
                    && model.FindDbFunction(method) is null,
                _ => node is MemberExpression,
            };
    }
}
