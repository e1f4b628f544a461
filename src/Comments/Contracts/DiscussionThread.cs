namespace Comments;

/// <summary>A thread as it stands.</summary>
public sealed class DiscussionThread
{
    internal DiscussionThread()
    {
    }

    /// <summary>The id of the comment that starts it.</summary>
    public long Id { get; internal init; }

    /// <summary>The item's <see cref="ICommentable.Type"/>.</summary>
    public string Type { get; internal init; } = "";

    /// <summary>The item's key, of its own type.</summary>
    public object ItemId { get; internal init; } = "";

    /// <summary>The id of who closed it. Null while it is open.</summary>
    public string? ClosedBy { get; internal init; }

    /// <summary>When it was closed, in UTC. Null while it is open.</summary>
    public DateTime? ClosedAt { get; internal init; }

    /// <summary>The key of the firm that it is shared with. Null if it is internal.</summary>
    public string? Firm { get; internal init; }

    /// <summary>The id of its assignee, if it has one.</summary>
    public string? AssigneeId { get; internal init; }

    /// <summary>Its due date, if it has one.</summary>
    public DateOnly? Due { get; internal init; }

    /// <summary>Its first comment and every reply, in reading order.</summary>
    public IReadOnlyList<DiscussionComment> Comments { get; internal init; } = [];
}
