using System.Linq.Expressions;

namespace Comments.Core;

/// <summary>The rows about items of one type that pass a rule.</summary>
internal sealed class Part<T>(string type, IQueryable<T> rows, Expression<Func<T, bool>> rule)
{
    public string Type => type;

    public IQueryable<T> Rows => rows.Where(rule);

    /// <summary>The condition goes before the rule, because of two lists of items SQLite starts from the first.</summary>
    public Part<T> Where(Expression<Func<T, bool>> condition) => new(type, rows.Where(condition), rule);
}
