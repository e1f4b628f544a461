namespace Comments;

/// <summary>
/// Implement it on a commentable, and the log keeps a version of an item whenever a <see cref="HostEvent"/> changes it,
/// along with its links to <see cref="ICommentable.Related"/> items. Verifying then compares the items with the log.
/// </summary>
/// <typeparam name="TKey">The commentable's type of key.</typeparam>
public interface IVersionedItems<TKey>
    where TKey : notnull
{
    /// <summary>The keys of all of the current tenant's items, whoever may see them.</summary>
    IQueryable<TKey> AllIds { get; }

    /// <summary>
    /// Reads items from the database, and not from what the context tracks. One that has been deleted is left out.
    /// </summary>
    Task<IReadOnlyDictionary<TKey, ItemState>> ReadAsync(
        IReadOnlyCollection<TKey> ids, CancellationToken cancellationToken);
}
