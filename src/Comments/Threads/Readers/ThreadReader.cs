using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Threads;

/// <summary>
/// All of one person's state in one thread: what they have seen, whether they follow it, and which of its notifications
/// are unread. With no row, they have seen none of it.
/// </summary>
internal class ThreadReader : IHasFirm
{
    public required string TenantId { get; init; }

    public required long ThreadId { get; init; }

    public virtual required Comment Thread { get; set; }

    public required string UserId { get; init; }

    /// <summary>Null if they neither follow the thread nor have muted it.</summary>
    public Subscription? Subscription { get; init; }

    /// <summary>The last comment that they have seen. Other people's later ones are marked as new.</summary>
    public long SeenUpTo { get; init; }

    /// <summary>The latest of those new comments. The thread is unread while there is one.</summary>
    public long? LastUnreadId { get; init; }

    /// <summary>Their latest notification in the thread. With none, the thread is not in their inbox.</summary>
    public long? LastNotificationId { get; init; }

    /// <summary>Their latest notification of a mention.</summary>
    public long? LastMentionId { get; init; }

    /// <summary>Their notifications from this id on are unread. Null if none is.</summary>
    public long? UnreadNotificationsFrom { get; init; }

    // The rest are copies of the thread's own values, so that an index of this table can count and sort a list alone.
    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public string? Firm { get; init; }

    public ThreadStatus? Status { get; init; }

    public DateTime CreatedAt { get; init; }

    public DateTime? LastActivityAt { get; init; }

    public DateOnly? DueOn { get; init; }

    public static void Map(EntityTypeBuilder<ThreadReader> entity, string prefix)
    {
        entity.HasKey(r => new { r.ThreadId, r.UserId });
        entity.HasOne(r => r.Thread).WithMany().HasForeignKey(r => r.ThreadId);
        entity.HasIndex(r => new
        {
            r.TenantId,
            r.UserId,
            r.CommentableType,
            r.CommentableId,
            r.Status,
            r.LastActivityAt,
            r.ThreadId,
            r.CreatedAt,
            r.DueOn,
            r.Firm,
            r.LastUnreadId,
        }).HasDatabaseName($"IX_{prefix}comment_thread_readers_unread").HasFilter("last_unread_id IS NOT NULL");
        entity.HasIndex(r => new
        {
            r.TenantId,
            r.UserId,
            r.LastNotificationId,
            r.CommentableType,
            r.CommentableId,
            r.Firm,
            r.LastMentionId,
        }).HasDatabaseName($"IX_{prefix}comment_thread_readers_inbox").HasFilter("last_notification_id IS NOT NULL");
        entity.HasIndex(r => new
        {
            r.TenantId,
            r.UserId,
            r.LastNotificationId,
            r.CommentableType,
            r.CommentableId,
            r.Firm,
            r.UnreadNotificationsFrom,
        }).HasDatabaseName($"IX_{prefix}comment_thread_readers_badge").HasFilter("unread_notifications_from IS NOT NULL");
    }
}

internal enum Subscription
{
    Following,

    /// <summary>This outranks following the thread's item.</summary>
    Muted,
}
