using Comments.Core;
using Comments.Inbox;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Comments.Mail;

/// <summary>Makes one attempt at one message in the outbox.</summary>
internal sealed partial class DeliverMail(
    CommentTables tables, WriteQueue queue, ComposeMail compose, MailSender sender, ICommentHost host,
    IOptions<CommentOptions> options, TimeProvider clock, ILogger<DeliverMail> logger)
{
    /// <summary>With the waits below, about three days.</summary>
    private const int MostAttempts = 80;

    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestWait = TimeSpan.FromHours(1);

    // Long enough for a send to end, after which another instance may assume that this one died.
    private static readonly TimeSpan Lease = MailSender.Timeout * 4;

    public async Task RunAsync(
        string tenantId, long notificationId, int attemptsSoFar, CancellationToken cancellationToken)
    {
        // Outside the filter, so that a message whose tenant cannot be entered still waits its turn like any failure.
        var message = tables.InEveryTenant<OutboxMessage>().Where(row => row.NotificationId == notificationId);
        var attempt = attemptsSoFar + 1;
        var leaseEnd = clock.Now() + Lease;
        var taken = await WriteAsync(() => tables.Db.CountedAsync(() => message.Where(row => row.Attempts == attemptsSoFar)
            .ExecuteUpdateAsync(
                set => set.SetProperty(row => row.Attempts, attempt).SetProperty(row => row.DueAt, leaseEnd),
                cancellationToken)));
        if (taken == 0)
        {
            return;
        }

        try
        {
            tables.Enter(tenantId, host);
            if (await SendAsync(notificationId, cancellationToken) is { } later)
            {
                await WriteAsync(() => message.ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.DueAt, later).SetProperty(row => row.Attempts, attemptsSoFar),
                    CancellationToken.None));
                return;
            }
        }
        catch (Exception failure) when (attempt < MostAttempts && !SmtpReplies.IsFinal(failure))
        {
            var wait = TimeSpan.FromSeconds(
                Math.Min(FirstWait.TotalSeconds * Math.Pow(2, attemptsSoFar), LongestWait.TotalSeconds));
            var dueAt = clock.Now() + wait;
            LogWillRetry(notificationId, attempt, wait, failure.Message);
            await WriteAsync(() =>
                message.ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, dueAt), CancellationToken.None));
            return;
        }
        catch (Exception failure)
        {
            LogGaveUp(notificationId, attempt, failure.Message);
        }

        await WriteAsync(() => message.ExecuteDeleteAsync(CancellationToken.None));
    }

    /// <summary>Sends it if it is wanted, or says until when it must wait for a digest.</summary>
    private async Task<DateTime?> SendAsync(long notificationId, CancellationToken cancellationToken)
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

    /// <summary>Whoever holds a person's oldest message sends them all, so that two instances make one digest.</summary>
    private async Task<DateTime?> SendDigestAsync(Notification notification, CancellationToken cancellationToken)
    {
        var (now, hour) = (clock.Now(), TimeSpan.FromHours(options.Value.Mail.DigestHour));
        var last = (now - hour).Date + hour;
        var due = tables.Of<OutboxMessage>()
            .Where(row => row.Notification.UserId == notification.UserId && row.Notification.CreatedAt < last);
        if (notification.CreatedAt >= last)
        {
            return last.AddDays(1);
        }

        if (await due.AnyAsync(row => row.NotificationId < notification.Id, cancellationToken))
        {
            return now + LongestWait;
        }

        if (await compose.DigestAsync(notification, due.Select(row => row.NotificationId), cancellationToken) is { } letter)
        {
            await sender.SendAsync(letter, cancellationToken);
        }

        await WriteAsync(() => due.ExecuteDeleteAsync(CancellationToken.None));
        return null;
    }

    private Task<int> WriteAsync(Func<Task<int>> write) => queue.RunAsync(tables.Db, write, CancellationToken.None);

    [LoggerMessage(
        LogLevel.Warning, "Mail for notification {NotificationId} failed on attempt {Attempt}, next in {Wait}: {Reason}")]
    private partial void LogWillRetry(long notificationId, int attempt, TimeSpan wait, string reason);

    [LoggerMessage(LogLevel.Error, "Mail for notification {NotificationId} was given up on attempt {Attempt}: {Reason}")]
    private partial void LogGaveUp(long notificationId, int attempt, string reason);
}
