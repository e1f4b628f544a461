using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Inbox;

/// <summary>One line in somebody's inbox. It holds no text, and is shown only while they may see the parent.</summary>
internal class Notification : IAboutParent
{
    public long Id { get; init; }

    public required string TenantId { get; init; }

    public required string UserId { get; init; }

    public required NotificationKind Kind { get; init; }

    public required string ActorId { get; init; }

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public required long CommentId { get; init; }

    public required DateTime CreatedAt { get; init; }

    public DateTime? ReadAt { get; init; }

    /// <summary>What the actor did, worded to go between their name and the parent's label.</summary>
    public string Did() => Kind switch
    {
        NotificationKind.Mention => "mentioned you on",
        NotificationKind.Thread => "started a thread on",
        NotificationKind.Reply => "replied on",
        NotificationKind.Closed => "closed a thread on",
        _ => "reopened a thread on",
    };

    public static void Map(EntityTypeBuilder<Notification> entity, string prefix)
    {
        entity.HasOne<Comment>().WithMany().HasForeignKey(notification => notification.CommentId);
        entity.HasIndex(n => new { n.TenantId, n.UserId, n.ReadAt, n.CommentableType, n.CommentableId })
            .HasDatabaseName($"IX_{prefix}comment_notifications_inbox");
    }
}

internal enum NotificationKind
{
    Mention,
    Thread,
    Reply,
    Closed,
    Reopened,
}
