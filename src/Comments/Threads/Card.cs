using Comments.Core;

namespace Comments.Threads;

/// <summary>What a page or an export shows of one comment.</summary>
internal sealed class Card
{
    public required long Id { get; init; }

    public required long? ParentId { get; init; }

    /// <summary>Read for primaries only, like the status, the closing fields and the reader's own state.</summary>
    public required string? CommentableType { get; init; }

    public required long CommentableId { get; init; }

    /// <summary>The text, or its start if <see cref="IsCut"/>.</summary>
    public required string Body { get; set; }

    /// <summary>Of the whole text, roughly: databases count differently.</summary>
    public required int Length { get; set; }

    public bool IsCut { get; set; }

    public required string? MentionedHandles { get; init; }

    /// <inheritdoc cref="Comment.Files"/>
    public required string? Files { get; init; }

    public required int Version { get; init; }

    public required string CreatedBy { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required DateTime? EditedAt { get; init; }

    public required DateTime? RedactedAt { get; init; }

    public required string? RedactionReason { get; init; }

    public required ThreadStatus? Status { get; init; }

    public required string? ClosedBy { get; init; }

    public required DateTime? ClosedAt { get; init; }

    public required DateTime? LastActivityAt { get; init; }

    /// <summary>On a primary, the firm that the thread is shared with.</summary>
    public required string? Firm { get; init; }

    /// <inheritdoc cref="Comment.AboutId"/>
    public required long? AboutId { get; init; }

    /// <summary>On a shared primary, the latest internal thread about it. A guest is never given it.</summary>
    public required long? InternalId { get; init; }

    public required string? AssigneeId { get; init; }

    public required DateOnly? DueOn { get; init; }

    /// <summary>Null when the reader neither follows the thread nor has muted it.</summary>
    public required Subscription? Subscription { get; init; }

    public required bool IsNews { get; init; }

    /// <summary>On a primary, the last comment that the reader has seen in the thread.</summary>
    public required long? SeenUpTo { get; init; }

    /// <summary>On a primary, the reader's latest notification in the thread, if any is unread.</summary>
    public required long? LastUnreadNotificationId { get; init; }

    public bool IsUnread { get; set; }

    /// <summary>Whether its item's text is no longer the one that it was written about.</summary>
    public bool IsOutdated { get; set; }

    public Card? ReplyTo { get; set; }

    public int Depth { get; set; }

    /// <summary>The ids of those whom it names.</summary>
    public string?[] People => [CreatedBy, ClosedBy, AssigneeId];

    public bool IsOverdue(DateOnly today) => Status == ThreadStatus.Open && DueOn < today;
}
