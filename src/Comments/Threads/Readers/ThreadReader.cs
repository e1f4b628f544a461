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

        // Every index here costs a post one page for each follower, so one serves all sorts, and the inbox's two do not overlap.
        void AddIndex(string name, string filter, params string[] columns) => entity
            .HasIndex([nameof(TenantId), nameof(UserId), .. columns], name)
            .HasDatabaseName($"IX_{prefix}comment_thread_readers_{name}").HasFilter(filter);

        string[] item = [nameof(CommentableType), nameof(CommentableId)];
        string[] inbox = [nameof(LastNotificationId), .. item, nameof(Firm), nameof(LastMentionId), nameof(UnreadNotificationsFrom)];
        string[] sortKeys = [nameof(LastActivityAt), nameof(ThreadId), nameof(CreatedAt), nameof(DueOn)];
        AddIndex("unread", "last_unread_id IS NOT NULL", [.. item, nameof(Status), .. sortKeys, nameof(Firm), nameof(LastUnreadId)]);
        AddIndex("inbox_new", "unread_notifications_from IS NOT NULL", [.. inbox, nameof(ThreadId)]);
        AddIndex("inbox_read", "unread_notifications_from IS NULL AND last_notification_id IS NOT NULL", [.. inbox, nameof(ThreadId)]);
    }
}

internal enum Subscription
{
    Following,

    /// <summary>This outranks following the thread's item.</summary>
    Muted,
}
