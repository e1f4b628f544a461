namespace Comments;

/// <summary>A comment as it stands.</summary>
public sealed class DiscussionComment
{
    internal DiscussionComment()
    {
    }

    /// <summary>Its id.</summary>
    public long Id { get; internal init; }

    /// <summary>The comment that it answers, if any.</summary>
    public long? ReplyToId { get; internal init; }

    /// <summary>Who wrote it.</summary>
    public string AuthorId { get; internal init; } = "";

    /// <summary>Its plain text.</summary>
    public string Body { get; internal init; } = "";

    /// <summary>Counts its texts, from 1. An edit must name it.</summary>
    public int Version { get; internal init; }

    /// <summary>When it was written, in UTC.</summary>
    public DateTime CreatedAt { get; internal init; }

    /// <summary>When it was last edited, in UTC.</summary>
    public DateTime? EditedAt { get; internal init; }

    /// <summary>When its text was erased, in UTC. The body is then empty.</summary>
    public DateTime? RedactedAt { get; internal init; }
}
