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

    /// <summary>
    /// Queries of the places in <see cref="All"/> of the firms that somebody can share a new thread on an item with.
    /// </summary>
    public IEnumerable<IQueryable<int>> Offered(CommentUser user, ItemKey item) =>
        from one in All.Index()
        where one.Item.IsActive && !user.IsGuest() && user.MayWrite()
        let place = one.Index
        select models.Registered(item.Type).IfVisible(AnyGuestOf(one.Item, user), item.Id).Select(_ => place);
}
