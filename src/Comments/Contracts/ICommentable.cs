namespace Comments;

/// <summary>
/// Describes one model that can be discussed, whose key is a <see cref="long"/>. One instance serves one request.
/// </summary>
public interface ICommentable
{
    /// <summary>The stable key stored with each comment, such as <c>product</c>. At most 64 characters.</summary>
    string Type { get; }

    /// <summary>Other items whose threads can be merged into this model's list, if any.</summary>
    RelatedItems? Related => null;

    /// <summary>
    /// A query of the ids that only some people may see, in which one may occur twice. Their threads are marked on
    /// screen and in exports. It decides no access.
    /// </summary>
    IQueryable<long>? RestrictedIds => null;

    /// <summary>
    /// Whether <see cref="VisibleIds"/> lets in moderators alone. Such threads are marked, and the Export control
    /// leaves them out unless they are asked for.
    /// </summary>
    bool IsPrivate => false;

    /// <summary>
    /// The ids that a user may see, as a query on the same <see cref="DbContext"/>. This is the only access rule:
    /// the module composes it into every list, count, message and export. The user is not always the one asking.
    /// </summary>
    IQueryable<long> VisibleIds(CommentUser user);

    /// <summary>
    /// A query of the keys of the firms whose guests see an item, for the choice of whom to share a thread with. Without it,
    /// a panel runs <see cref="VisibleIds"/> once for each active firm. It decides no access.
    /// </summary>
    IQueryable<string>? FirmsSeeing(long id) => null;

    /// <summary>
    /// A query of the ids whose reference or title contains a text, so that a search of all threads finds theirs. The
    /// text is in lower case and has no accents. It decides no access.
    /// </summary>
    IQueryable<long>? IdsNamed(string text) => null;

    /// <summary>A query of the ids that a script means by a reference, such as an order's number. It decides no access.</summary>
    IQueryable<long>? IdsReferenced(string reference) => null;

    /// <summary>
    /// For items that form a tree, the item that heads the branch of each. Progress is then shown by branch, in
    /// the order given here. It decides no access.
    /// </summary>
    Task<IReadOnlyDictionary<long, long>> BranchesAsync(
        CommentUser user, IReadOnlyCollection<long> ids, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyDictionary<long, long>>(new Dictionary<long, long>());

    /// <summary>Label and address for ids that have passed <see cref="VisibleIds"/>.</summary>
    Task<IReadOnlyList<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken);
}

/// <summary>The same as <see cref="ICommentable"/>, for any kind of key.</summary>
/// <typeparam name="TKey">
/// <see cref="int"/>, <see cref="long"/>, <see cref="Guid"/>, or a <see cref="string"/> of up to 450 characters.
/// </typeparam>
public interface ICommentable<TKey>
    where TKey : notnull
{
    /// <inheritdoc cref="ICommentable.Type"/>
    string Type { get; }

    /// <inheritdoc cref="ICommentable.Related"/>
    RelatedItems<TKey>? Related => null;

    /// <inheritdoc cref="ICommentable.RestrictedIds"/>
    IQueryable<TKey>? RestrictedIds => null;

    /// <inheritdoc cref="ICommentable.IsPrivate"/>
    bool IsPrivate => false;

    /// <inheritdoc cref="ICommentable.VisibleIds"/>
    IQueryable<TKey> VisibleIds(CommentUser user);

    /// <inheritdoc cref="ICommentable.FirmsSeeing"/>
    IQueryable<string>? FirmsSeeing(TKey id) => null;

    /// <inheritdoc cref="ICommentable.IdsNamed"/>
    IQueryable<TKey>? IdsNamed(string text) => null;

    /// <inheritdoc cref="ICommentable.IdsReferenced"/>
    IQueryable<TKey>? IdsReferenced(string reference) => null;

    /// <inheritdoc cref="ICommentable.BranchesAsync"/>
    Task<IReadOnlyDictionary<TKey, TKey>> BranchesAsync(
        CommentUser user, IReadOnlyCollection<TKey> ids, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyDictionary<TKey, TKey>>(new Dictionary<TKey, TKey>());

    /// <inheritdoc cref="ICommentable.DescribeAsync"/>
    Task<IReadOnlyList<CommentParent<TKey>>> DescribeAsync(
        IReadOnlyCollection<TKey> ids, CancellationToken cancellationToken);
}
