using System.Collections;
using System.Linq.Expressions;

namespace Comments.Core;

/// <summary>
/// What is the same for every kind of key. The host's rule is compared on its own keys, to use its indexes.
/// </summary>
internal abstract class Commentable<TKey>(ICommentable<TKey> model, HostQueries hostQueries) : Commentable
    where TKey : notnull
{
    public override string Type => model.Type;

    public override Type KeyType => typeof(TKey);

    public override RelatedKind? Related => model.Related?.Kind;

    public override bool IsPrivate => model.IsPrivate;

    public override bool IsVersioned => Versioned is not null;

    private IVersionedItems<TKey>? Versioned =>
        (model is PlainCommentable plain ? plain.Model : (object)model) as IVersionedItems<TKey>;

    public override async ValueTask<long?> NumberAsync(
        CommentUser user, object? key, CancellationToken cancellationToken) =>
        TryConvert(key, out var own) ? await NumberAsync(user, own, cancellationToken) : null;

    public override IQueryable<bool> IfVisible(CommentUser user, long number) =>
        (KeyOf(number) is TKey key ? Rule(user).Where(Is(key)) : Rule(user).Where(_ => false)).Select(_ => true);

    public override Task<bool> AnyVisibleAsync(CommentUser user, CancellationToken cancellationToken) =>
        Rule(user).AnyAsync(cancellationToken);

    public override IQueryable<long> Visible(CommentUser user, IEnumerable? among = null)
    {
        if (among is IQueryable query)
        {
            var keys = hostQueries.Contain(QueryOfOwnKeys(query));
            return Numbers(Rule(user).Where(key => keys.Contains(key)));
        }

        if (among is null)
        {
            return Numbers(Rule(user));
        }

        return Numbers(Rule(user).Where(IsAmong(OwnKeys(among))));
    }

    public override IQueryable<long>? Restricted() =>
        model.RestrictedIds is { } keys ? Numbers(hostQueries.Contain(keys)) : null;

    public override IQueryable<string>? FirmsSeeing(long number) => model.FirmsSeeing((TKey)KeyOf(number)!);

    public override async Task<List<long>> NumbersAsync(IEnumerable? keys, CancellationToken cancellationToken)
    {
        keys ??= Versioned!.AllIds;
        var own = keys is IQueryable query and not EnumerableQuery
            ? await QueryOfOwnKeys(query).ToListAsync(cancellationToken)
            : OwnKeys(keys);
        return [.. own.Select(Remember).Distinct().Order()];
    }

    public override async Task<Dictionary<long, ItemState>> ReadAsync(
        IEnumerable<long> numbers, CancellationToken cancellationToken) =>
        (await Versioned!.ReadAsync([.. numbers.Select(KeyOf).OfType<TKey>()], cancellationToken))
            .ToDictionary(item => NumberOf(item.Key), item => item.Value);

    public override IQueryable<long>? Named(string text) =>
        model.IdsNamed(text) is { } keys ? Numbers(hostQueries.Contain(keys)) : null;

    public override async Task<List<long>> ReferencedAsync(
        CommentUser user, string reference, int most, CancellationToken cancellationToken)
    {
        if (model.IdsReferenced(reference) is not { } referenced)
        {
            return [];
        }

        var keys = hostQueries.Contain(referenced);
        return (await Rule(user).Where(key => keys.Contains(key)).Distinct().Order().Take(most).ToListAsync(cancellationToken))
            .ConvertAll(Remember);
    }

    public override IQueryable<long>? OwnersOf(object relatedKey) =>
        model.Related?.OwnersOf?.Invoke(relatedKey) is { } keys ? Numbers(hostQueries.Contain(keys)) : null;

    public override IQueryable RelatedKeys(long number) => model.Related!.IdsFor((TKey)KeyOf(number)!);

    public override async Task<IEnumerable<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> numbers, CancellationToken cancellationToken)
    {
        await LoadKeysAsync(numbers, cancellationToken);
        var found = await model.DescribeAsync([.. numbers.Select(KeyOf).OfType<TKey>()], cancellationToken);
        return found.Select(item => item.Numbered(NumberOf(item.Id)));
    }

    public override async Task<Dictionary<long, long>> BranchesAsync(
        CommentUser user, IReadOnlyCollection<long> numbers, CancellationToken cancellationToken)
    {
        await LoadKeysAsync(numbers, cancellationToken);
        var heads = await model.BranchesAsync(user, [.. numbers.Select(KeyOf).OfType<TKey>()], cancellationToken);
        HashSet<TKey> visible = [];
        foreach (var keys in heads.Values.Distinct().Chunk(2000))
        {
            visible.UnionWith(await Rule(user).Where(IsAmong([.. keys])).ToListAsync(cancellationToken));
        }

        return heads.Where(item => visible.Contains(item.Value))
            .ToDictionary(item => NumberOf(item.Key), item => Remember(item.Value));
    }

    protected virtual Expression<Func<TKey, bool>> IsAmong(List<TKey> keys) => key => keys.Contains(key);

    protected static Expression<Func<TKey, bool>> Is(TKey key)
    {
        // Read from a closure, so that it becomes a parameter and not a part of the SQL.
        Expression<Func<TKey>> value = () => key;
        var each = Expression.Parameter(typeof(TKey), "key");
        return Expression.Lambda<Func<TKey, bool>>(Expression.Equal(each, value.Body), each);
    }

    protected IQueryable<TKey> Rule(CommentUser user) => model.VisibleIds(user) is var rule and not EnumerableQuery
        ? hostQueries.Contain(rule)
        : throw new InvalidOperationException(
            $"VisibleIds of \"{Type}\" returned a list in memory. Return a query on the DbContext, such as "
            + "db.Items.Where(item => ids.Contains(item.Id)).Select(item => item.Id).");

    protected abstract long NumberOf(TKey key);

    /// <summary>The number for a key, after which the key is known.</summary>
    protected virtual long Remember(TKey key) => NumberOf(key);

    protected abstract IQueryable<long> Numbers(IQueryable<TKey> keys);

    protected virtual ValueTask<long?> NumberAsync(CommentUser user, TKey key, CancellationToken cancellationToken) =>
        new(NumberOf(key));

    /// <summary>False for a key of an acceptable type that no item can have.</summary>
    protected virtual bool TryConvert(object? given, out TKey key)
    {
        key = given is TKey own ? own : throw WrongKey(given?.GetType());
        return true;
    }

    protected virtual IQueryable<TKey> QueryOfOwnKeys(IQueryable query) =>
        query as IQueryable<TKey> ?? throw WrongKey(query.ElementType);

    private List<TKey> OwnKeys(IEnumerable keys)
    {
        List<TKey> own = [];
        foreach (var given in keys)
        {
            if (TryConvert(given, out var key))
            {
                own.Add(key);
            }
        }

        return own;
    }

    private InvalidOperationException WrongKey(Type? given)
    {
        var name = given is null ? "null" : Nullable.GetUnderlyingType(given) is { } inner ? $"{inner.Name}?" : given.Name;
        return new($"The keys of \"{Type}\" are of type {typeof(TKey).Name}, but it was given {name}. "
            + "Pass the item's own key, or implement ICommentable<TKey> with the type that its key has.");
    }
}
