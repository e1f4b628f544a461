using Comments.Core;
using Comments.Inbox;

namespace Comments.Mail;

/// <summary>Puts notifications in the outbox, so that their mail commits with them or not at all.</summary>
internal sealed class QueueMail(CommentTables tables, MailSender sender) : INotificationListener
{
    public async Task AddedAsync(IQueryable<Notification> added)
    {
        if (!sender.IsOn)
        {
            return;
        }

        // Posting, assigning and closing at once are one action, and the message for a person's first notification tells of it all.
        var ids = await added.GroupBy(n => n.UserId).Select(same => same.Min(n => n.Id)).ToListAsync();
        await tables.Db.ExecuteInsertAsync(
            typeof(OutboxMessage),
            tables.ForIdLookup<Notification>().Where(n => EF.Parameter(ids).Contains(n.Id))
                .Select(n => new { NotificationId = n.Id, n.TenantId, DueAt = n.CreatedAt, Attempts = 0 }));
    }
}
