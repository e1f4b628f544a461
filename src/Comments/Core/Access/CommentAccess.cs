using System.Collections;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Comments.Core;

/// <summary>
/// The one access rule: a row is seen by those who see its item and, if they are guests, only in a thread that is shared
/// with their firm. Whatever a person is shown of a discussion has passed it. The tenant's webhooks and the host's handlers are
/// no people, and read the log by rules of their own.
/// </summary>
internal sealed class CommentAccess(Commentables models, CommentTables tables)
{
    public async Task<bool> MaySeeAsync(CommentUser user, ItemKey item, CancellationToken cancellationToken)
    {
        if (models.Find(item.Type) is not { } model)
        {
            return false;
        }

        await model.LoadKeysAsync([item.Id], cancellationToken);
        return await model.IfVisible(user, item.Id).AnyAsync(cancellationToken);
    }

    public async Task<bool> MaySeeAsync(CommentPerson person, ItemKey item, CancellationToken cancellationToken) =>
        person.IsActive && tables.TenantId is { } tenantId
        && await MaySeeAsync(person.In(tenantId), item, cancellationToken);

    /// <summary>Whether they can open a thread on an item that is shared with some firm, or with none.</summary>
    public async Task<bool> MayReadAsync(
        CommentPerson person, ItemKey item, string? sharedWith, CancellationToken cancellationToken) =>
        (person.Firm is null || person.Firm == sharedWith) && await MaySeeAsync(person, item, cancellationToken);

    /// <summary>Refuses an item that is hidden exactly as one that does not exist.</summary>
    public async Task RequireAsync(CommentUser user, ItemKey? item, CancellationToken cancellationToken)
    {
        if (item is { } key && !await MaySeeAsync(user, key, cancellationToken))
        {
            throw CommentRefusedException.NotFound();
        }
    }

    public async Task<Comment> RequireCommentAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var comment = await Shared(tables.Comments, user).AsNoTracking()
            .FirstOrDefaultAsync(c => c.Id == id, cancellationToken)
            ?? throw CommentRefusedException.NotFound();
        await RequireAsync(user, ItemKey.Of(comment), cancellationToken);
        return comment;
    }

    /// <summary>Tests the rule on each row: the cheaper way when the rows are few and the visible items many.</summary>
    public IQueryable<T> WhereVisible<T>(IQueryable<T> rows, CommentUser user)
        where T : class, IAboutItem =>
        Shared(rows, user).Where(AnyOf(models.All.Select(model => model.IsVisible<T>(user)).DefaultIfEmpty(_ => false)));

    /// <summary>
    /// The rows of one item that has passed <see cref="RequireAsync"/>, with those of its visible related items if
    /// asked. With no item, the rows of every visible item.
    /// </summary>
    public IQueryable<T> Within<T>(IQueryable<T> rows, CommentUser user, ItemKey? item, bool withRelated)
        where T : class, IAboutItem => Shared(rows, user).Where(AnyOf(Conditions<T>(user, item, withRelated)));

    /// <summary>The rows of such an item, and of the visible ones among some numbers of its related type.</summary>
    public IQueryable<T> WithinAndAmong<T>(
        IQueryable<T> rows, CommentUser user, ItemKey item, IQueryable<long> related)
        where T : class, IAboutItem
    {
        var type = models.Registered(item.Type).Related!.Type;
        var visible = models.Registered(type).Visible(user).Where(id => related.Contains(id));
        return Shared(rows, user).Where(AnyOf([.. Conditions<T>(user, item, withRelated: false), Among<T>(type, visible)]));
    }

    /// <summary>The rows of the visible ones among some keys of one model.</summary>
    public IQueryable<T> AmongKeys<T>(IQueryable<T> rows, CommentUser user, Commentable model, IEnumerable keys)
        where T : class, IAboutItem => Shared(rows, user).Where(Among<T>(model.Type, model.Visible(user, keys)));

    /// <summary>A moderator's whole log: the entries of every item that they see, and those about no item.</summary>
    public IQueryable<LogEntry> WholeLog(CommentUser moderator) => tables.Log.Where(
        AnyOf([.. Conditions<LogEntry>(moderator, item: null, withRelated: false), entry => entry.CommentableType == ""]));

    /// <summary>The same rows as <see cref="Within"/>, in parts that do not overlap and each name one type.</summary>
    public List<Part<T>> Parts<T>(IQueryable<T> rows, CommentUser user, ItemKey? item, bool withRelated)
        where T : class, IAboutItem =>
        [.. ConditionsByType<T>(user, item, withRelated).Select(one => new Part<T>(one.Type, Shared(rows, user), one.Condition, one.Ids))];

    /// <summary>Labels and addresses for the items of rows that have passed the rule. One query a model.</summary>
    public async Task<Dictionary<ItemKey, CommentParent>> DescribeAsync(
        IEnumerable<ItemKey> items, CancellationToken cancellationToken)
    {
        var described = new Dictionary<ItemKey, CommentParent>();
        foreach (var ids in items.Distinct().GroupBy(item => item.Type, item => item.Id))
        {
            var found = (await models.Registered(ids.Key).DescribeAsync([.. ids], cancellationToken))
                .ToDictionary(item => item.Id);
            foreach (var id in ids)
            {
                // The host may have removed the item since the rule was applied.
                described[new(ids.Key, id)] = found.GetValueOrDefault(id)
                    ?? new(id, $"{ids.Key} {models.KeyText(new(ids.Key, id))}", "/");
            }
        }

        return described;
    }

    public async Task<CommentParent> DescribeAsync(ItemKey item, CancellationToken cancellationToken) =>
        (await DescribeAsync([item], cancellationToken))[item];

    public static Expression<Func<T, bool>> AnyOf<T>(IEnumerable<Expression<Func<T, bool>>> conditions) =>
        conditions.Aggregate((one, other) => Expression.Lambda<Func<T, bool>>(
            Expression.OrElse(
                one.Body, ReplacingExpressionVisitor.Replace(other.Parameters[0], one.Parameters[0], other.Body)),
            one.Parameters));

    public static Expression<Func<T, bool>> Among<T>(string type, IQueryable<long> numbers)
        where T : class, IAboutItem => row => row.CommentableType == type && numbers.Contains(row.CommentableId);

    private IEnumerable<Expression<Func<T, bool>>> Conditions<T>(CommentUser user, ItemKey? item, bool withRelated)
        where T : class, IAboutItem => ConditionsByType<T>(user, item, withRelated).Select(one => one.Condition);

    private IEnumerable<(string Type, Expression<Func<T, bool>> Condition, IQueryable<long>? Ids)> ConditionsByType<T>(
        CommentUser user, ItemKey? item, bool withRelated)
        where T : class, IAboutItem
    {
        static (string, Expression<Func<T, bool>>, IQueryable<long>?) Listing(string type, IQueryable<long> ids) =>
            (type, Among<T>(type, ids), ids);

        if (item is not var (ownType, ownId))
        {
            return models.All.Select(model => Listing(model.Type, model.Visible(user))).DefaultIfEmpty(("", _ => false, null));
        }

        Expression<Func<T, bool>> own = row => row.CommentableType == ownType && row.CommentableId == ownId;
        if (!withRelated || models.Find(ownType) is not { Related: { } related } owner)
        {
            return [(ownType, own, null)];
        }

        var linked = models.Registered(related.Type).Visible(user, owner.RelatedKeys(ownId));
        var others = related.Type == ownType ? linked.Where(id => id != ownId) : linked;
        return [(ownType, own, null), Listing(related.Type, others)];
    }

    /// <summary>The guests' half of the rule. A kind of row that it does not know is hidden from them.</summary>
    private IQueryable<T> Shared<T>(IQueryable<T> rows, CommentUser user)
        where T : class, IAboutItem
    {
        if (user.Firm is not { } firm || rows is IQueryable<IUserSetting>)
        {
            return rows;
        }

        var theirs = tables.Comments.Where(comment => comment.Firm == firm);
        return rows switch
        {
            IQueryable<IHasFirm> => rows.Where(row => ((IHasFirm)row).Firm == firm),
            IQueryable<IAboutComment> => rows.Where(row => theirs.Any(comment => comment.Id == ((IAboutComment)row).CommentId)),
            _ => rows.Where(_ => false),
        };
    }
}
