using Comments.Core;
using Comments.Inbox;

namespace Comments.Mail;

/// <summary>Puts each notification in the outbox, so that its mail commits with it or not at all.</summary>
internal sealed class QueueMail(CommentTables tables, MailSender sender) : INotificationListener
{
    public void Added(Notification notification)
    {
        // Posting, assigning and closing at once are one action, and the post's message tells of it all.
        var isPartOfPost = notification.Kind is NotificationKind.Closed or NotificationKind.Assigned;
        if (sender.IsOn && !(isPartOfPost && IsQueuedFor(notification.UserId)))
        {
            tables.Db.Add(new OutboxMessage
            {
                TenantId = notification.TenantId,
                Notification = notification,
                DueAt = notification.CreatedAt,
            });
        }
    }

    private bool IsQueuedFor(string userId) => tables.Db.ChangeTracker.Entries<OutboxMessage>()
        .Any(entry => entry.State == EntityState.Added && entry.Entity.Notification.UserId == userId);
}
