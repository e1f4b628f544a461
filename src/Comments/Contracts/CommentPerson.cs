namespace Comments;

/// <summary>Somebody as shown on a card, offered for a mention or sent mail.</summary>
/// <param name="Id">The same id as in <see cref="CommentUser"/>.</param>
/// <param name="Name">The name to show.</param>
public sealed record CommentPerson(string Id, string Name)
{
    /// <summary>
    /// What follows the <c>@</c> in a mention: up to 64 letters, digits and underscores, with dots and hyphens between.
    /// </summary>
    public string? Handle { get; init; }

    /// <summary>Whether their name could be taken for somebody else's, so that their handle is shown beside it.</summary>
    public bool HasNamesake { get; init; }

    /// <summary>Where notifications are mailed. Null means that they get no mail.</summary>
    public string? Email { get; init; }

    /// <summary>The same flag as in <see cref="CommentUser"/>, for checking their access in their absence.</summary>
    public bool IsModerator { get; init; }

    /// <inheritdoc cref="IsModerator"/>
    public bool IsReadOnly { get; init; }

    /// <summary>The same key as in <see cref="CommentUser"/>, for a guest.</summary>
    public string? Firm { get; init; }

    /// <summary>False for a former member, who keeps their name on what they wrote but is told nothing.</summary>
    public bool IsActive { get; init; } = true;

    internal CommentUser In(string tenantId) => new(tenantId, Id, IsModerator) { IsReadOnly = IsReadOnly, Firm = Firm };
}
