using System.Collections;
using System.Linq.Expressions;

namespace Comments.Core;

/// <summary>
/// One of the host's models as the core sees it, with a 64-bit number for each key. One instance serves one scope.
/// </summary>
internal abstract class Commentable
{
    public abstract string Type { get; }

    public abstract Type KeyType { get; }

    public abstract RelatedKind? Related { get; }

    public abstract bool IsPrivate { get; }

    /// <summary>Whether the log keeps versions of its items.</summary>
    public abstract bool IsVersioned { get; }

    /// <summary>Whether its keys are too wide to be their own numbers, and are kept in a table.</summary>
    public virtual bool KeepsKeys => false;

    /// <summary>The key that an address or a form gives, or null if the text is none.</summary>
    public abstract object? Parse(string text);

    /// <summary>The number for a key, or null if the key can be no item's. Throws if it is of the wrong type.</summary>
    public abstract ValueTask<long?> NumberAsync(CommentUser user, object? key, CancellationToken cancellationToken);

    /// <summary>Makes the keys known that stored rows have numbers for.</summary>
    public virtual ValueTask LoadKeysAsync(IEnumerable<long> numbers, CancellationToken cancellationToken) => default;

    /// <summary>The key for a number that this scope has been given or has loaded, or else null.</summary>
    public abstract object? KeyOf(long number);

    /// <summary>Under the tenant's lock, before anything is stored about items whose keys are known.</summary>
    public virtual ValueTask KeepKeysAsync(IReadOnlyCollection<long> numbers) => default;

    /// <summary>One row if the user sees the item, whose key is known, and otherwise none.</summary>
    public abstract IQueryable<bool> IfVisible(CommentUser user, long number);

    public abstract Task<bool> AnyVisibleAsync(CommentUser user, CancellationToken cancellationToken);

    /// <summary>The numbers of the items that the user sees, among some keys or among all.</summary>
    public abstract IQueryable<long> Visible(CommentUser user, IEnumerable? among = null);

    /// <summary>The numbers of the items that only some people see, or null if the model has no such thing.</summary>
    public abstract IQueryable<long>? Restricted();

    /// <summary>The keys of the firms that see an item whose key is known, if the host can tell.</summary>
    public abstract IQueryable<string>? FirmsSeeing(long number);

    /// <summary>The numbers for keys as the host stores them, whoever may see the items. With none, for all items.</summary>
    public abstract Task<List<long>> NumbersAsync(IEnumerable? keys, CancellationToken cancellationToken);

    /// <summary>A versioned model's items as they are stored now, by the numbers of keys that are known.</summary>
    public abstract Task<Dictionary<long, ItemState>> ReadAsync(
        IEnumerable<long> numbers, CancellationToken cancellationToken);

    /// <summary>The rule as a test of each row.</summary>
    public virtual Expression<Func<T, bool>> IsVisible<T>(CommentUser user)
        where T : class, IAboutItem
    {
        var (type, visible) = (Type, Visible(user));
        return row => row.CommentableType == type && visible.Where(id => id == row.CommentableId).Any();
    }

    /// <summary>The numbers of the items whose name contains a folded text, if the host can tell.</summary>
    public abstract IQueryable<long>? Named(string text);

    /// <summary>The numbers of the first items with a reference that the user sees, whose keys are then known.</summary>
    public abstract Task<List<long>> ReferencedAsync(
        CommentUser user, string reference, int most, CancellationToken cancellationToken);

    /// <summary>The numbers of the items that have a related item with this key, if the host can tell.</summary>
    public abstract IQueryable<long>? OwnersOf(object relatedKey);

    /// <summary>A query of the keys related to an item whose key is known.</summary>
    public abstract IQueryable RelatedKeys(long number);

    public abstract Task<IEnumerable<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> numbers, CancellationToken cancellationToken);

    /// <summary>The head of the branch of each of some items, where the host names one that the user sees.</summary>
    public abstract Task<Dictionary<long, long>> BranchesAsync(
        CommentUser user, IReadOnlyCollection<long> numbers, CancellationToken cancellationToken);
}
