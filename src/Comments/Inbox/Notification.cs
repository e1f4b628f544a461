using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Inbox;

/// <summary>
/// One event that somebody is told of. It holds no text. Their <see cref="Threads.ThreadReader"/> row says whether they have
/// read it, and is what the access rule is applied to.
/// </summary>
internal class Notification : IAboutComment
{
    public long Id { get; init; }

    public required string TenantId { get; init; }

    public required string UserId { get; init; }

    public required NotificationKind Kind { get; set; }

    /// <summary>Empty on a reminder.</summary>
    public required string ActorId { get; init; }

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public required long CommentId { get; init; }

    /// <summary>Null only on a row of an earlier release that is still to be converted.</summary>
    public long? ThreadId { get; init; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>Written by earlier releases only, and read by the upgrade.</summary>
    public DateTime? ReadAt { get; init; }

    /// <summary>Whether it speaks to its reader, and not to whoever follows the thread.</summary>
    public bool IsPersonal() =>
        Kind is NotificationKind.Mention or NotificationKind.Assigned or NotificationKind.DueSoon or NotificationKind.Overdue;

    /// <summary>What happened, worded to go between the actor's name, if any, and the item's label.</summary>
    public string Did() => Kind switch
    {
        NotificationKind.Mention => "mentioned you on",
        NotificationKind.Thread => "started a thread on",
        NotificationKind.Reply => "replied on",
        NotificationKind.Closed => "closed a thread on",
        NotificationKind.Assigned => "assigned you a thread on",
        NotificationKind.Unassigned => "took you off a thread on",
        NotificationKind.Replanned => "changed the assignee or due date of a thread on",
        NotificationKind.DueSoon => "A thread is due soon on",
        NotificationKind.Overdue => "A thread is overdue on",
        _ => "reopened a thread on",
    };

    public static void Map(EntityTypeBuilder<Notification> entity, string prefix)
    {
        entity.HasOne<Comment>().WithMany().HasForeignKey(notification => notification.CommentId);
        entity.HasIndex(n => new { n.ThreadId, n.UserId, n.Id, n.Kind })
            .HasDatabaseName($"IX_{prefix}comment_notifications_by_thread");
    }
}

internal enum NotificationKind
{
    Mention,
    Thread,
    Reply,
    Closed,
    Reopened,
    Assigned,
    Unassigned,
    Replanned,
    DueSoon,
    Overdue,
}
