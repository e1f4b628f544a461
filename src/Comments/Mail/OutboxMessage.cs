using Comments.Core;
using Comments.Inbox;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Mail;

/// <summary>A notification that is waiting to be mailed. The row goes once it is sent or no longer wanted.</summary>
internal class OutboxMessage : ITenantRow
{
    public long NotificationId { get; init; }

    public virtual required Notification Notification { get; set; }

    public required string TenantId { get; init; }

    /// <summary>When to try next, or when the <see cref="Lease{TRow}"/> of the instance that is sending it ends.</summary>
    public required DateTime DueAt { get; init; }

    public int Attempts { get; init; }

    public static void Map(EntityTypeBuilder<OutboxMessage> entity)
    {
        entity.HasKey(message => message.NotificationId);
        entity.HasOne(message => message.Notification)
            .WithOne()
            .HasForeignKey<OutboxMessage>(message => message.NotificationId);
        entity.HasIndex(message => message.DueAt);
    }
}
