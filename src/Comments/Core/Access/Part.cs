using System.Linq.Expressions;

namespace Comments.Core;

/// <summary>The rows about items of one type that pass a rule. The ids are those that the rule admits, if it has a list.</summary>
internal sealed class Part<T>(string type, IQueryable<T> rows, Expression<Func<T, bool>> rule, IQueryable<long>? itemIds = null)
    where T : class, IAboutItem
{
    public string Type => type;

    public IQueryable<T> Rows => rows.Where(rule);

    /// <summary>The condition goes before the rule, because of two lists of items SQLite starts from the first.</summary>
    public Part<T> Where(Expression<Func<T, bool>> condition) => new(type, rows.Where(condition), rule, itemIds);

    /// <summary>Intersects the two lists of items, so that no row of a hidden one is read.</summary>
    public Part<T> OnItems(IQueryable<long> ids)
    {
        if (itemIds is not { } admitted)
        {
            return Where(row => ids.Contains(row.CommentableId));
        }

        var both = ids.Where(id => admitted.Contains(id));
        return new(type, rows, CommentAccess.Among<T>(type, both), both);
    }
}
