namespace Comments;

/// <summary>Somebody whose access is being decided.</summary>
/// <param name="TenantId">The tenant they act in. At most 64 characters.</param>
/// <param name="Id">Their stable id. At most 64 characters.</param>
/// <param name="IsModerator">Whether they may close any thread, and read earlier versions and the tenant's log.</param>
public sealed record CommentUser(string TenantId, string Id, bool IsModerator = false)
{
    /// <summary>Whether they only read: they can follow and export, but not post, edit, close or reopen.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>
    /// For a guest, the key of their firm. They see a thread only if <see cref="ICommentable.VisibleIds"/> gives them
    /// its item and it is shared with that firm. A guest is never a moderator.
    /// </summary>
    public string? Firm { get; init; }

    /// <summary>
    /// What the log calls the credential, never its secret, when a program acts for them. Set it only for one that no
    /// browser sends by itself, such as a bearer token: the API then serves them, and no page does.
    /// </summary>
    public string? Token { get; init; }

    /// <summary>Whether this is <see cref="Anonymous"/>.</summary>
    public bool IsAnonymous { get; private init; }

    /// <summary>Whether this came from <see cref="LookingAs"/>.</summary>
    internal bool IsStandIn { get; private init; }

    /// <summary>
    /// A visitor who is not signed in, with an empty id. They read the threads of whatever
    /// <see cref="ICommentable.VisibleIds"/> gives them, and can do nothing else.
    /// </summary>
    public static CommentUser Anonymous(string tenantId) => new(tenantId, "") { IsReadOnly = true, IsAnonymous = true };

    /// <summary>The same person seeing just what a firm sees, and changing nothing. The caller decides who may.</summary>
    public CommentUser LookingAs(string firm) =>
        this with { Firm = firm, IsModerator = false, IsReadOnly = true, IsStandIn = true };
}
