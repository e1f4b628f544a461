namespace Comments.Core;

/// <summary>The tenant's outside firms, fetched from the host once a scope.</summary>
internal sealed class Firms(ICommentHost host, Commentables models)
{
    private const int MostArms = 100;

    private bool _isLoaded;

    /// <summary>Empty until <see cref="LoadAsync"/> has run. A guest must be shown none but their own.</summary>
    public IReadOnlyList<CommentFirm> All { get; private set; } = [];

    /// <summary>Stands for a firm's people, to ask the host what they see in somebody's tenant.</summary>
    public static CommentUser AnyGuestOf(CommentFirm firm, CommentUser beside) => new(beside.TenantId, "") { Firm = firm.Key };

    public async ValueTask<IReadOnlyList<CommentFirm>> LoadAsync(CancellationToken cancellationToken)
    {
        if (!_isLoaded && host is ICommentFirms firms)
        {
            (All, _isLoaded) = (await firms.GetFirmsAsync(cancellationToken), true);
        }

        return All;
    }

    /// <summary>A firm that the host has forgotten goes by its key.</summary>
    public CommentFirm Of(string key) => All.FirstOrDefault(firm => firm.Key == key) ?? new(key, key) { IsActive = false };

    /// <summary>The active firms that see an item. A guest or an anonymous reader is told of none.</summary>
    public async Task<List<CommentFirm>> SeeingAsync(CommentUser user, ItemKey item, CancellationToken cancellationToken)
    {
        var active = (await LoadAsync(cancellationToken)).Where(firm => firm.IsActive).ToList();
        if (active.Count == 0 || !user.IsStaff())
        {
            return [];
        }

        var model = models.Registered(item.Type);
        if (model.FirmsSeeing(item.Id) is { } keys)
        {
            var seeing = await keys.ToHashSetAsync(cancellationToken);
            return active.FindAll(firm => seeing.Contains(firm.Key));
        }

        // The host's rule takes one user, so without that query each firm has to be tried.
        return await active.ToAsyncEnumerable()
            .Where(async (firm, token) => await model.IfVisible(AnyGuestOf(firm, user), item.Id).AnyAsync(token))
            .ToListAsync(cancellationToken);
    }

    /// <summary>Which of some firms see which of some items, in one query for up to a hundred pairs of firm and model.</summary>
    public async Task<HashSet<(ItemKey Item, string Firm)>> SeeingAsync(
        CommentUser user, IEnumerable<(ItemKey Item, string Firm)> asked, CancellationToken cancellationToken)
    {
        HashSet<(ItemKey, string)> seeing = [];
        var groups = asked.Where(pair => Of(pair.Firm).IsActive).GroupBy(pair => (pair.Item.Type, pair.Firm), pair => pair.Item.Id);
        foreach (var batch in groups.Chunk(MostArms))
        {
            var arms = batch.Select((group, arm) =>
            {
                var ids = group.Distinct().ToList();
                return models.Registered(group.Key.Type).Visible(AnyGuestOf(Of(group.Key.Firm), user))
                    .Where(id => EF.Parameter(ids).Contains(id)).Select(id => new { Arm = arm, Id = id });
            });
            foreach (var found in await arms.Aggregate(Queryable.Concat).ToListAsync(cancellationToken))
            {
                seeing.Add((new(batch[found.Arm].Key.Type, found.Id), batch[found.Arm].Key.Firm));
            }
        }

        return seeing;
    }
}
