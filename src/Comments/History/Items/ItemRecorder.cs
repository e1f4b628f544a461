using Comments.Core;

namespace Comments.History;

/// <summary>Stores the versions and links of the log's next entry, under the tenant's lock.</summary>
internal sealed class ItemRecorder(CommentTables tables, Commentables models, CompareItems compare, LogHead head)
{
    private string? _versionSeal;
    private string? _linkSeal;

    public bool IsForModerators { get; init; }

    /// <summary>Which items to record, of those that differ from the log in any way.</summary>
    public Func<ItemComparison, bool> Filter { get; init; } = _ => true;

    public int Versions { get; private set; }

    public int Links { get; private set; }

    /// <summary>The facts by which the entry covers the rows.</summary>
    public IEnumerable<(string, string)> Seals =>
        from seal in new[] { (Name: Facts.Versions, Value: _versionSeal), (Name: Facts.Links, Value: _linkSeal) }
        where seal.Value is not null
        select (seal.Name, seal.Value!);

    /// <summary>Returns the comparison of the first item.</summary>
    public async Task<ItemComparison?> RecordAsync(Commentable model, IEnumerable<long> numbers)
    {
        ItemComparison? first = null;
        foreach (var batch in numbers.Chunk(CompareItems.BatchSize))
        {
            var all = await compare.RunAsync(model, batch, CancellationToken.None);
            first ??= all[0];
            var wanted = all.FindAll(item => item.Stored is not null && Filter(item));
            wanted.ForEach(AddVersion);
            await KeepKeysAsync(model, wanted.Select(item => item.Item.Id));
            if (model.Related is { } related)
            {
                wanted.ForEach(item => AddLinks(item, related.Type));
                await KeepKeysAsync(models.Registered(related.Type), wanted.SelectMany(item => item.Linked));
            }
        }

        return first;
    }

    private void AddVersion(ItemComparison item)
    {
        var version = item.Stored!;
        if (item.Logged?.HasSameContentAs(version) == true)
        {
            return;
        }

        (version.Sequence, version.Place) = (head.Sequence + 1, Versions++);
        version.IsForModerators = IsForModerators
            || (!item.IsAddedOrRemoved && item.Changes.TrueForAll(change => change.Kind == FieldKind.ForModerators));
        _versionSeal = tables.Db.Add(version).Entity.SealAfter(_versionSeal);
    }

    private void AddLinks(ItemComparison item, string relatedType)
    {
        foreach (var (id, isLinked) in item.Linked.Select(id => (id, true)).Concat(item.Unlinked.Select(id => (id, false))))
        {
            var link = new ItemLink
            {
                TenantId = head.TenantId,
                Sequence = head.Sequence + 1,
                Place = Links++,
                OwnerType = item.Item.Type,
                OwnerId = item.Item.Id,
                RelatedType = relatedType,
                RelatedId = id,
                IsLinked = isLinked,
                IsForModerators = IsForModerators,
            };
            _linkSeal = tables.Db.Add(link).Entity.SealAfter(_linkSeal);
        }
    }

    // Saving as it goes keeps the change tracker small, and lets the next look-up find these keys.
    private async Task KeepKeysAsync(Commentable model, IEnumerable<long> numbers)
    {
        await model.KeepKeysAsync([.. numbers.Distinct()]);
        await tables.SaveAsync();
        tables.Untrack(except: typeof(LogHead));
    }
}
