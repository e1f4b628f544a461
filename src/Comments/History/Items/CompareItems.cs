using Comments.Core;

namespace Comments.History;

/// <summary>Compares items as the host stores them with their last logged versions.</summary>
internal sealed class CompareItems(CommentTables tables, Commentables models)
{
    /// <summary>Small, because an item's text can be long.</summary>
    public const int BatchSize = 200;

    /// <summary>The numbers of a model's items that the host or the log knows.</summary>
    public async Task<List<long>> AllAsync(Commentable model, CancellationToken cancellationToken)
    {
        var type = model.Type;
        var logged = await tables.Of<ItemVersion>().Where(version => version.CommentableType == type)
            .Select(version => version.CommentableId).Distinct().ToListAsync(cancellationToken);
        return [.. (await model.NumbersAsync(keys: null, cancellationToken)).Union(logged).Order()];
    }

    /// <summary>One result for each of a batch of numbers, in their order.</summary>
    public async Task<List<ItemComparison>> RunAsync(Commentable model, long[] numbers, CancellationToken cancellationToken)
    {
        var type = model.Type;
        await model.LoadKeysAsync(numbers, cancellationToken);
        var stored = await model.ReadAsync(numbers, cancellationToken);
        var logged = await tables.VersionsAt(HistoryQueries.Now)
            .Where(version => version.CommentableType == type && EF.Parameter(numbers).Contains(version.CommentableId))
            .ToListAsync(cancellationToken);
        var loggedLinks = model.Related is null ? [] : await tables.LinksAt(HistoryQueries.Now)
            .Where(link => link.OwnerType == type && EF.Parameter(numbers).Contains(link.OwnerId))
            .Select(link => new { link.OwnerId, link.RelatedId })
            .ToListAsync(cancellationToken);
        var (versions, links) =
            (logged.ToLookup(version => version.CommentableId), loggedLinks.ToLookup(
                link => link.OwnerId, link => link.RelatedId));

        List<ItemComparison> comparisons = [];
        foreach (var number in numbers)
        {
            var (item, state, last) =
                (new ItemKey(type, number), stored.GetValueOrDefault(number), versions[number].FirstOrDefault());
            var linked = state is not null && model.Related is { } related
                ? await models.Registered(related.Type).NumbersAsync(model.RelatedKeys(number), cancellationToken)
                : [];
            comparisons.Add(new(item, last, state is null ? last?.Deleted() : ItemVersion.Of(tables.TenantId!, item, state))
            {
                Linked = [.. linked.Except(links[number])],
                Unlinked = [.. links[number].Except(linked).Order()],
            });
        }

        return comparisons;
    }
}

/// <summary>An item's last version, and the one that it would get now. An item that never existed has neither.</summary>
internal sealed record ItemComparison(ItemKey Item, ItemVersion? Logged, ItemVersion? Stored)
{
    public required List<long> Linked { get; init; }

    public required List<long> Unlinked { get; init; }

    public List<FieldChange> Changes => field ??= FieldChange.Between(Logged?.Fields, Stored?.Fields);

    public bool IsAddedOrRemoved => Logged?.Fields is null != Stored?.Fields is null;

    /// <summary>
    /// What was changed without an event, in words, or null. A label is derived, and a field that only one side has
    /// comes from a new release of the host, so neither counts.
    /// </summary>
    public string? Difference => (Changes, Linked.Count + Unlinked.Count) switch
    {
        _ when IsAddedOrRemoved => $"was {(Stored?.Fields is null ? "removed" : "added")} without an entry in the log",
        ([var first, ..], _) =>
            $"differs in “{first.Name}”, which was logged as “{Excerpt.Of(first.Before, 80)}” and is “{Excerpt.Of(first.After, 80)}”",
        (_, > 0) => $"differs in its links: {Linked.Count} more and {Unlinked.Count} fewer than were logged",
        _ => null,
    };
}
