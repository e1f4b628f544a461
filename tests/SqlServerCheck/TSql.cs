using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace Grc.Web.Testing;

/// <summary>Reads T-SQL with Microsoft's parser, and looks for mistakes that parse but that the server refuses.</summary>
internal sealed class TSql : TSqlFragmentVisitor
{
    /// <summary>Of 2,100, the driver uses two for the text and its declarations.</summary>
    private const int MaxParameters = 2098;

    private static readonly string[] Aggregates = ["AVG", "COUNT", "COUNT_BIG", "MAX", "MIN", "STRING_AGG", "SUM"];

    private readonly List<string> _problems = [];
    private readonly HashSet<string> _onlyReturned = [];

    /// <summary>The grammar is SQL Server 2019's, the oldest that the provider writes for by default.</summary>
    public static List<string> ProblemsIn(string sql, int parameters = 0)
    {
        var script = new TSql150Parser(initialQuotedIdentifiers: true).Parse(new StringReader(sql), out var errors);
        var reader = new TSql();
        reader._problems.AddRange(errors.Select(error => $"Line {error.Line}: {error.Message}"));
        reader.Refuse(parameters > MaxParameters, $"It has {parameters} parameters.");
        script?.Accept(reader);
        return reader._problems;
    }

    public override void Visit(FunctionCall node) => Refuse(
        IsAggregate(node) && node.Parameters.Any(SubqueryOrAggregate.IsIn),
        "Error 130: an aggregate holds a subquery or another aggregate.");

    public override void Visit(ExpressionGroupingSpecification node) =>
        Refuse(SubqueryOrAggregate.IsIn(node.Expression), "Error 144: it groups by a subquery or an aggregate.");

    // A list that is only returned, as for an INSERT … SELECT, is compared with nothing.
    public override void Visit(SelectStatement node)
    {
        var tokens = node.ScriptTokenStream;
        _onlyReturned.UnionWith(
            from element in (node.QueryExpression as QuerySpecification)?.SelectElements.OfType<SelectScalarExpression>() ?? []
            let table = (element.Expression as ColumnReferenceExpression)?.MultiPartIdentifier.Identifiers[0].Value
            where tokens.Count(token => token.Text == $"[{table}]") == 2
            select table);
    }

    // Strings from JSON have the database's collation, and the app's columns have their own.
    public override void Visit(OpenJsonTableReference node) => Refuse(
        node.SchemaDeclarationItems.Count == 0 || node.SchemaDeclarationItems.Any(item => !_onlyReturned.Contains(node.Alias.Value) && item.ColumnDefinition is
        {
            Collation: null,
            DataType: SqlDataTypeReference
            {
                SqlDataTypeOption: SqlDataTypeOption.NVarChar or SqlDataTypeOption.VarChar
                    or SqlDataTypeOption.NChar or SqlDataTypeOption.Char,
            },
        }),
        "Error 468: it compares with strings from OPENJSON. Use EF.Constant, or EF.MultipleParameters in batches.");

    public override void Visit(OrderByClause node)
    {
        var columns = node.OrderByElements.Select(element => element.Expression).OfType<ColumnReferenceExpression>()
            .Select(column => string.Join('.', column.MultiPartIdentifier.Identifiers.Select(part => part.Value)))
            .ToList();
        Refuse(columns.Distinct().Count() < columns.Count, "It orders by one column twice.");
    }

    private static bool IsAggregate(FunctionCall call) =>
        call.OverClause is null && Aggregates.Contains(call.FunctionName.Value, StringComparer.OrdinalIgnoreCase);

    private void Refuse(bool when, string problem)
    {
        if (when)
        {
            _problems.Add(problem);
        }
    }

    private sealed class SubqueryOrAggregate : TSqlFragmentVisitor
    {
        private bool _found;

        public static bool IsIn(TSqlFragment fragment)
        {
            var finder = new SubqueryOrAggregate();
            fragment.Accept(finder);
            return finder._found;
        }

        public override void Visit(ScalarSubquery node) => _found = true;

        public override void Visit(FunctionCall node) => _found |= IsAggregate(node);
    }
}
