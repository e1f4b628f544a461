using Comments.Core;
using Comments.History;

namespace Comments.Threads;

/// <summary>Finds what a list or an export must say about its threads' items.</summary>
internal sealed class ThreadMarks(CommentTables tables, Commentables models)
{
    /// <summary>Counts those of a list's threads that not everybody may see, or could as of an entry: one query.</summary>
    public Task<Confidential> CountAsync(
        IQueryable<Comment> threads, ThreadQuery query, long? alsoAsOf, CancellationToken cancellationToken) => CountAsync(
            query.TypesInScope(models).Select(type => new Part<Comment>(type, threads, thread => thread.CommentableType == type)),
            alsoAsOf,
            cancellationToken);

    /// <summary>The same for threads that come in parts of one type each.</summary>
    public async Task<Confidential> CountAsync(
        IEnumerable<Part<Comment>> byType, long? alsoAsOf, CancellationToken cancellationToken)
    {
        var parts = byType.Select(part => ConfidentialIn(part, alsoAsOf)).OfType<Part<Comment>>()
            .Select(part => part.Rows
                .GroupBy(thread => new { thread.CommentableType, thread.CommentableId })
                .Select(group => new { group.Key.CommentableType, group.Key.CommentableId, Count = group.Count() }))
            .ToList();
        var counts = parts is [] ? [] : await parts.Aggregate(Queryable.Concat).ToListAsync(cancellationToken);
        var byItem = counts.AggregateBy(one => new ItemKey(one.CommentableType, one.CommentableId), 0, (sum, one) => sum + one.Count);
        return new(models, byItem.ToDictionary());
    }

    /// <summary>Finds which of some items not everybody may see: one query a model. The count is the caller's.</summary>
    public async Task<Confidential> OfItemsAsync(IEnumerable<ItemKey> items, CancellationToken cancellationToken, int threadsOnEach = 0)
    {
        Dictionary<ItemKey, int> restricted = [];
        foreach (var ofType in items.Distinct().GroupBy(item => item.Type, item => item.Id))
        {
            var ids = ofType.ToList();
            if (models.Registered(ofType.Key).Restricted()?.Where(id => EF.Parameter(ids).Contains(id)) is { } found)
            {
                (await found.ToListAsync(cancellationToken)).ForEach(id => restricted[new(ofType.Key, id)] = threadsOnEach);
            }
        }

        return new(models, restricted);
    }

    /// <summary>
    /// Marks the closings and comments whose item's text had changed as of an entry: one query, if there are any threads.
    /// Marking the closing alone would let a thread's author clear the mark by closing it anew.
    /// </summary>
    public async Task MarkOutdatedAsync(
        IEnumerable<CommentThread> threads, long sequence, CancellationToken cancellationToken)
    {
        var byId = threads.Where(thread => models.Find(thread.Item.Type)?.IsVersioned == true)
            .ToDictionary(thread => thread.Primary.Id);
        if (byId.Count == 0)
        {
            return;
        }

        var found = await tables.WrittenBeforeTextChanged(tables.Statements([.. byId.Keys], sequence), sequence)
            .Select(entry => new { entry.CommentId, IsClosing = entry.NewStatus == ThreadStatus.Closed })
            .ToListAsync(cancellationToken);
        var outdated = found.ToLookup(one => one.IsClosing, one => one.CommentId);
        var (closings, comments) = (outdated[true].ToHashSet(), outdated[false].ToHashSet());
        foreach (var (id, thread) in byId)
        {
            thread.IsOutdated = thread.IsClosed && closings.Contains(id);
            thread.Cards.ForEach(card => card.IsOutdated = comments.Contains(card.Id));
        }
    }

    /// <summary>Null if everybody sees every item of its type.</summary>
    private Part<Comment>? ConfidentialIn(Part<Comment> part, long? alsoAsOf)
    {
        var model = models.Registered(part.Type);
        if (model.IsPrivate)
        {
            return part;
        }

        return Restricted(model, alsoAsOf) is { } items ? part.OnItems(items) : null;
    }

    private IQueryable<long>? Restricted(Commentable model, long? alsoAsOf)
    {
        if (alsoAsOf is not { } sequence || !model.IsVersioned)
        {
            return model.Restricted();
        }

        var type = model.Type;
        var then = tables.VersionsAt(sequence).Where(version => version.CommentableType == type && version.Readers != null)
            .Select(version => version.CommentableId);
        return model.Restricted()?.Concat(then) ?? then;
    }
}

/// <summary>How many threads of a list are on each item that not everybody may see.</summary>
internal sealed class Confidential(Commentables models, Dictionary<ItemKey, int> threadsByItem)
{
    public const string PrivateMark = "Admins only";

    public int Restricted => threadsByItem.Where(item => !IsPrivate(item.Key)).Sum(item => item.Value);

    public int Private => threadsByItem.Where(item => IsPrivate(item.Key)).Sum(item => item.Value);

    /// <summary>The words that mark an item's threads, if any.</summary>
    public string? MarkOf(ItemKey item) =>
        IsPrivate(item) ? PrivateMark : threadsByItem.ContainsKey(item) ? "Restricted" : null;

    private bool IsPrivate(ItemKey item) => models.Find(item.Type)?.IsPrivate == true;
}
