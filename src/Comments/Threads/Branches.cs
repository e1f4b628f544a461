using Comments.Core;

namespace Comments.Threads;

/// <summary>Groups the discussed ones among an item's related items, under the heads that the host names.</summary>
internal sealed class Branches(CommentTables tables, Commentables models, CommentAccess access)
{
    public async Task<List<Branch>> OfAsync(CommentUser user, ItemKey item, CancellationToken cancellationToken)
    {
        if (access.Parts(tables.Of<ItemTotal>(), user, item, withRelated: true) is not [_, var related])
        {
            return [];
        }

        var discussed = await related.Rows.Select(total => total.CommentableId).Distinct().ToListAsync(cancellationToken);
        return await GroupAsync(user, related.Type, discussed, cancellationToken);
    }

    /// <summary>In the host's order. An item for which it names no head that the user sees is a branch by itself.</summary>
    public async Task<List<Branch>> GroupAsync(CommentUser user, string type, List<long> discussed, CancellationToken cancellationToken)
    {
        var model = models.Registered(type);
        var heads = discussed is [] ? [] : await model.BranchesAsync(user, discussed, cancellationToken);
        var groups = heads.Keys.Intersect(discussed).Union(discussed.Order())
            .GroupBy(id => new ItemKey(model.Type, heads.GetValueOrDefault(id, id))).ToList();
        var described = await access.DescribeAsync(groups.Select(group => group.Key), cancellationToken);
        return groups.ConvertAll(
            group => new Branch(model.Type, models.KeyText(group.Key), described[group.Key].Label, [.. group]));
    }
}

/// <summary>The numbers of some related items, and the key and label of the one that heads them.</summary>
internal sealed record Branch(string Type, string Key, string Label, List<long> Items);
