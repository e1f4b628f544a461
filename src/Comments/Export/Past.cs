using Comments.Core;
using Comments.History;

namespace Comments.Export;

/// <summary>A moment, and what the log knows of the items, people and links of that time.</summary>
/// <param name="Moment">The moment.</param>
/// <param name="Sequence">The last entry up to it.</param>
/// <param name="NamesOf">
/// The time that names, labels and links are of. It is later than the moment if the log did not keep them yet.
/// </param>
internal sealed record Past(DateTime Moment, long Sequence, DateTime NamesOf)
{
    public static async Task<Past> AtAsync(
        CommentTables tables, DateTime moment, DateTime now, CancellationToken cancellationToken)
    {
        // A cut by sequence, not by time: between two instances' clocks a reply could seem older than its parent.
        var last = await tables.Log.Where(entry => entry.OccurredAt <= moment)
            .MaxAsync(entry => (long?)entry.Sequence, cancellationToken) ?? 0;
        var start = (await tables.StartingStatesAsync(cancellationToken)).Values.MaxBy(entry => entry.Sequence);
        return new(moment, last, start is null ? now : start.Sequence > last ? start.OccurredAt : moment);
    }

    /// <summary>The numbers of the items that were related to one, or null if the log does not keep its links.</summary>
    public async Task<IQueryable<long>?> RelatedAsync(
        CommentTables tables, ItemKey item, CancellationToken cancellationToken)
    {
        var (type, id) = item;
        var recorded = await tables.VersionsAt(Sequence)
            .Where(version => version.CommentableType == type && version.CommentableId == id)
            .Select(version => (long?)version.Sequence)
            .FirstOrDefaultAsync(cancellationToken);
        return recorded is not { } first ? null : tables.LinksAt(Math.Max(Sequence, first))
            .Where(link => link.OwnerType == type && link.OwnerId == id)
            .Select(link => link.RelatedId);
    }

    /// <summary>Gives items the labels that they had.</summary>
    public async Task RelabelAsync(
        CommentTables tables, Dictionary<ItemKey, CommentParent> items, CancellationToken cancellationToken)
    {
        foreach (var ids in items.Keys.GroupBy(item => item.Type, item => item.Id).ToList())
        {
            var labels = await VersionsOf(tables, ids).Select(version => new { version.CommentableId, version.Label })
                .ToListAsync(cancellationToken);
            labels.ForEach(one => items[new(ids.Key, one.CommentableId)] =
                items[new(ids.Key, one.CommentableId)] with { Label = one.Label });
        }
    }

    /// <summary>Gives people the names that they had.</summary>
    public async Task RenameAsync(
        CommentTables tables, Dictionary<string, Author> people, CancellationToken cancellationToken)
    {
        // Constants, because SQL Server will not compare this column with strings that are sent as JSON (error 468).
        var ids = people.Keys.ToList();
        var names = await tables.VersionsAt(Sequence)
            .Where(version => version.PersonId != null && EF.Constant(ids).Contains(version.PersonId))
            .Select(version => new { Id = version.PersonId!, version.Label, version.IsFormer })
            .ToListAsync(cancellationToken);
        names.ForEach(name => people[name.Id] = people[name.Id].WithFormerName(name.Label, name.IsFormer));
    }

    public async Task<long> LengthOfTextsAsync(
        CommentTables tables, IEnumerable<ItemKey> items, CancellationToken cancellationToken)
    {
        var length = 0L;
        foreach (var ids in items.Distinct().GroupBy(item => item.Type, item => item.Id))
        {
            length += await VersionsOf(tables, ids).Where(version => version.Fields != null)
                .SumAsync(version => (long)version.Fields!.Length, cancellationToken);
        }

        return length;
    }

    /// <summary>The text that each of some items had.</summary>
    public async Task<Dictionary<ItemKey, List<ItemField>>> TextsAsync(
        CommentTables tables, IEnumerable<ItemKey> items, CancellationToken cancellationToken)
    {
        Dictionary<ItemKey, List<ItemField>> texts = [];
        foreach (var ids in items.Distinct().GroupBy(item => item.Type, item => item.Id))
        {
            foreach (var version in await VersionsOf(tables, ids).ToListAsync(cancellationToken))
            {
                texts[ItemKey.Of(version)] =
                    ItemField.Parse(version.Fields).FindAll(field => field is { Kind: FieldKind.Text, Value: not "" });
            }
        }

        return texts;
    }

    private IQueryable<ItemVersion> VersionsOf(CommentTables tables, IGrouping<string, long> items)
    {
        var (type, ids) = (items.Key, items.ToList());
        return tables.VersionsAt(Sequence)
            .Where(version => version.CommentableType == type && EF.Parameter(ids).Contains(version.CommentableId));
    }
}
