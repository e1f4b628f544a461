using System.Globalization;
using System.Linq.Expressions;

namespace Comments.Core;

/// <summary>A model whose keys are their own numbers.</summary>
internal sealed class LongKeyed(ICommentable<long> model, HostQueries hostQueries) : Commentable<long>(model, hostQueries)
{
    public override object? Parse(string text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out var key) ? key : null;

    public override object KeyOf(long number) => number;

    protected override long NumberOf(long key) => key;

    protected override IQueryable<long> Numbers(IQueryable<long> keys) => keys;

    protected override bool TryConvert(object? given, out long key) =>
        base.TryConvert(given is int narrow ? (long)narrow : given, out key);

    protected override IQueryable<long> QueryOfOwnKeys(IQueryable query) =>
        query is IQueryable<int> narrow ? narrow.Select(key => (long)key) : base.QueryOfOwnKeys(query);
}

internal sealed class IntKeyed(ICommentable<int> model, HostQueries hostQueries) : Commentable<int>(model, hostQueries)
{
    public override object? Parse(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var key) ? key : null;

    public override object? KeyOf(long number) => number is >= int.MinValue and <= int.MaxValue ? (int)number : null;

    // The cast is on the module's side, or the host's index could not be used. Other models' numbers would overflow it.
    public override Expression<Func<T, bool>> IsVisible<T>(CommentUser user)
    {
        var (type, visible) = (Type, Rule(user));
        return row => row.CommentableType == type
            && visible.Where(key => key == (int)(row.CommentableType == type ? row.CommentableId : 0)).Any();
    }

    protected override long NumberOf(int key) => key;

    protected override IQueryable<long> Numbers(IQueryable<int> keys) => keys.Select(key => (long)key);

    protected override bool TryConvert(object? given, out int key)
    {
        if (given is not long wide)
        {
            return base.TryConvert(given, out key);
        }

        key = unchecked((int)wide);
        return key == wide;
    }

    protected override IQueryable<int> QueryOfOwnKeys(IQueryable query) => query is IQueryable<long> wide
        ? wide.Where(key => key >= int.MinValue && key <= int.MaxValue).Select(key => (int)key)
        : base.QueryOfOwnKeys(query);
}
