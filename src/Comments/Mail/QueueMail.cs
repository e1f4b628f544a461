using Comments.Core;
using Comments.Inbox;

namespace Comments.Mail;

/// <summary>Puts each notification in the outbox, so that its mail commits with it or not at all.</summary>
internal sealed class QueueMail(CommentTables tables, MailSender sender) : INotificationListener
{
    public void Added(Notification notification)
    {
        if (sender.IsOn)
        {
            tables.Db.Add(new OutboxMessage
            {
                TenantId = notification.TenantId,
                Notification = notification,
                DueAt = notification.CreatedAt,
            });
        }
    }
}
