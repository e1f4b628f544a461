using Comments.Core;
using Comments.Inbox;
using Microsoft.Extensions.Options;

namespace Comments.Mail;

/// <summary>Sends one message of the current tenant's outbox, as its recipient prefers.</summary>
internal sealed class DeliverMail(
    CommentTables tables, WriteQueue queue, ComposeMail compose, MailSender sender, IOptions<CommentOptions> options,
    TimeProvider clock)
{
    /// <summary>Returns null once it is sent or not wanted, or else the time until which it waits for a digest.</summary>
    public async Task<DateTime?> RunAsync(long notificationId, CancellationToken cancellationToken)
    {
        var notification = await tables.Of<Notification>().AsNoTracking()
            .SingleAsync(n => n.Id == notificationId, cancellationToken);
        var level = await MailPreference.OfAsync(tables, notification.UserId, cancellationToken);
        if (level == MailLevel.Daily)
        {
            return await SendDigestAsync(notification, cancellationToken);
        }

        var isWanted = level == MailLevel.Everything
            || (level == MailLevel.Mentions && notification.IsPersonal());
        if (isWanted && await compose.OneAsync(notification, cancellationToken) is { } letter)
        {
            await sender.SendAsync(letter, cancellationToken);
        }

        return null;
    }

    /// <summary>The instance that leases a person's oldest message sends them all, so there is one digest.</summary>
    private async Task<DateTime?> SendDigestAsync(Notification notification, CancellationToken cancellationToken)
    {
        var (now, hour) = (clock.Now(), TimeSpan.FromHours(options.Value.Mail.DigestHour));
        var lastDigestAt = (now - hour).Date + hour;
        var due = tables.Of<OutboxMessage>()
            .Where(row => row.Notification.UserId == notification.UserId && row.Notification.CreatedAt < lastDigestAt);
        if (notification.CreatedAt >= lastDigestAt)
        {
            return lastDigestAt.AddDays(1);
        }

        if (await due.AnyAsync(row => row.NotificationId < notification.Id, cancellationToken))
        {
            return now.AddHours(1);
        }

        if (await compose.DigestAsync(notification, due.Select(row => row.NotificationId), cancellationToken) is { } letter)
        {
            await sender.SendAsync(letter, cancellationToken);
        }

        await queue.RunAsync(tables.Db, () => due.ExecuteDeleteAsync(CancellationToken.None), CancellationToken.None);
        return null;
    }
}
