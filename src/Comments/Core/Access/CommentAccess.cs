using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Comments.Core;

/// <summary>Applies each commentable model's access rule to the module's rows. Nothing is read any other way.</summary>
internal sealed class CommentAccess(IEnumerable<ICommentable> commentables, CommentTables tables)
{
    private readonly Dictionary<string, ICommentable> _byType = commentables.ToDictionary(model => model.Type);

    public IEnumerable<ICommentable> Models => _byType.Values;

    public ICommentable? Find(string? type) => type is null ? null : _byType.GetValueOrDefault(type);

    /// <summary>For a type key that the host's own code passed.</summary>
    public ICommentable Registered(string type) => Find(type)
        ?? throw new InvalidOperationException(
            $"No commentable has the type \"{type}\". Register it with AddCommentable.");

    /// <summary>One row if the user sees the item, otherwise none.</summary>
    public IQueryable<long> IfVisible(CommentUser user, ParentKey parent)
    {
        var model = Find(parent.Type) ?? throw CommentRefusedException.NotFound();
        var id = parent.Id;
        return model.VisibleIds(user).Where(visible => visible == id);
    }

    public Task<bool> MaySeeAsync(CommentUser user, ParentKey parent, CancellationToken cancellationToken) =>
        IfVisible(user, parent).AnyAsync(cancellationToken);

    public Task<bool> MaySeeAsync(CommentPerson person, ParentKey parent, CancellationToken cancellationToken) =>
        person.IsActive && tables.TenantId is { } tenantId
            ? MaySeeAsync(new CommentUser(tenantId, person.Id, person.IsModerator), parent, cancellationToken)
            : Task.FromResult(false);

    /// <summary>Refuses an item that is hidden exactly as one that does not exist.</summary>
    public async Task RequireAsync(CommentUser user, ParentKey? parent, CancellationToken cancellationToken)
    {
        if (parent is { } key && !await MaySeeAsync(user, key, cancellationToken))
        {
            throw CommentRefusedException.NotFound();
        }
    }

    public async Task<Comment> RequireCommentAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var comment = await tables.Comments.AsNoTracking().FirstOrDefaultAsync(c => c.Id == id, cancellationToken)
            ?? throw CommentRefusedException.NotFound();
        await RequireAsync(user, ParentKey.Of(comment), cancellationToken);
        return comment;
    }

    /// <summary>Tests the rule on each row: the cheaper way when the rows are few and the visible items many.</summary>
    public IQueryable<T> EachVisible<T>(IQueryable<T> rows, CommentUser user)
        where T : class, IAboutParent =>
        rows.Where(AnyOf(PerModel<T>(user, (type, visible) =>
            row => row.CommentableType == type && visible.Where(id => id == row.CommentableId).Any())));

    /// <summary>
    /// The rows of one item that has passed <see cref="RequireAsync"/>, with those of its visible related items if
    /// asked. With no item, the rows of every visible item.
    /// </summary>
    public IQueryable<T> Within<T>(IQueryable<T> rows, CommentUser user, ParentKey? parent, bool withRelated)
        where T : class, IAboutParent => rows.Where(AnyOf(Parts<T>(user, parent, withRelated)));

    /// <summary>
    /// The same rows as <see cref="Within"/>, as conditions that do not overlap and each name one type.
    /// </summary>
    public IEnumerable<Expression<Func<T, bool>>> Parts<T>(CommentUser user, ParentKey? parent, bool withRelated)
        where T : class, IAboutParent
    {
        if (parent is not var (ownType, ownId))
        {
            return PerModel<T>(
                user, (type, visible) => row => row.CommentableType == type && visible.Contains(row.CommentableId));
        }

        Expression<Func<T, bool>> own = row => row.CommentableType == ownType && row.CommentableId == ownId;
        if (!withRelated || Find(ownType)?.Related is not { } related)
        {
            return [own];
        }

        var relatedType = related.Type;
        var linked = relatedType == ownType ? related.IdsFor(ownId).Where(id => id != ownId) : related.IdsFor(ownId);
        var visibleLinked = Registered(relatedType).VisibleIds(user).Where(id => linked.Contains(id));
        return [own, row => row.CommentableType == relatedType && visibleLinked.Contains(row.CommentableId)];
    }

    /// <summary>Labels and addresses for the parents of rows that have passed the rule. One query a model.</summary>
    public async Task<Dictionary<ParentKey, CommentParent>> DescribeAsync(
        IEnumerable<ParentKey> parents, CancellationToken cancellationToken)
    {
        var described = new Dictionary<ParentKey, CommentParent>();
        foreach (var ids in parents.Distinct().GroupBy(parent => parent.Type, parent => parent.Id))
        {
            var found = (await Registered(ids.Key).DescribeAsync([.. ids], cancellationToken))
                .ToDictionary(item => item.Id);
            foreach (var id in ids)
            {
                // The host may have removed the item since the rule was applied.
                described[new(ids.Key, id)] = found.GetValueOrDefault(id) ?? new(id, $"{ids.Key} {id}", "/");
            }
        }

        return described;
    }

    public async Task<CommentParent> DescribeAsync(ParentKey parent, CancellationToken cancellationToken) =>
        (await DescribeAsync([parent], cancellationToken))[parent];

    private static Expression<Func<T, bool>> AnyOf<T>(IEnumerable<Expression<Func<T, bool>>> conditions) =>
        conditions.Aggregate((one, other) => Expression.Lambda<Func<T, bool>>(
            Expression.OrElse(
                one.Body, ReplacingExpressionVisitor.Replace(other.Parameters[0], one.Parameters[0], other.Body)),
            one.Parameters));

    private IEnumerable<Expression<Func<T, bool>>> PerModel<T>(
        CommentUser user, Func<string, IQueryable<long>, Expression<Func<T, bool>>> rule) =>
        Models.Select(model => rule(model.Type, model.VisibleIds(user))).DefaultIfEmpty(_ => false);
}
