namespace Comments.Core;

/// <summary>The tenant's outside firms, fetched from the host once a scope.</summary>
internal sealed class Firms(ICommentHost host, Commentables models)
{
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

    /// <summary>The firms that somebody can share a new thread on an item with.</summary>
    public async Task<List<CommentFirm>> ShareableAsync(CommentUser user, ItemKey item, CancellationToken cancellationToken)
    {
        var active = (await LoadAsync(cancellationToken)).Where(firm => firm.IsActive).ToList();
        if (active.Count == 0 || user.IsGuest() || !user.MayWrite())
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
}
