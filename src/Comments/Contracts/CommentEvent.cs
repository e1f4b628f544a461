namespace Comments;

/// <summary>One entry of the log, as a handler gets it.</summary>
public sealed class CommentEvent
{
    /// <summary>The tenant in which it happened.</summary>
    public string TenantId { get; init; } = "";

    /// <summary>Its place in the tenant's log, from 1. With the tenant, it tells a repeat from a new event.</summary>
    public long Sequence { get; init; }

    /// <summary>The event as the log names it, such as <c>comment_created</c>. Later versions may add names.</summary>
    public string Name { get; init; } = "";

    /// <summary>Who did it.</summary>
    public string ActorId { get; init; } = "";

    /// <summary>When, in UTC.</summary>
    public DateTime OccurredAt { get; init; }

    /// <summary>The item's <see cref="ICommentable.Type"/>.</summary>
    public string Type { get; init; } = "";

    /// <summary>The item's key, of its own type. Null if its model is no longer registered.</summary>
    public object? ItemId { get; init; }

    /// <summary>The comment.</summary>
    public long CommentId { get; init; }

    /// <summary>The comment that starts its thread.</summary>
    public long ThreadId { get; init; }

    /// <summary>The comment that it answers, if any.</summary>
    public long? ReplyToId { get; init; }

    /// <summary>
    /// The comment's text at that moment, or nothing once it has been erased. For <c>comment_attached</c>, its list of files.
    /// </summary>
    public string Body { get; init; } = "";
}
