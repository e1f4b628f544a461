using Comments.Core;
using Microsoft.Extensions.Logging;

namespace Comments.Mail;

/// <summary>Makes one attempt at one message in the outbox.</summary>
internal sealed partial class DeliverMail(
    CommentTables tables, WriteQueue queue, ComposeMail compose, MailSender sender, TimeProvider clock,
    ILogger<DeliverMail> logger)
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
            if (await compose.RunAsync(tenantId, notificationId, cancellationToken) is { } letter)
            {
                await sender.SendAsync(letter.To, letter.Subject, letter.Text, cancellationToken);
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

    private Task<int> WriteAsync(Func<Task<int>> write) => queue.RunAsync(tables.Db, write, CancellationToken.None);

    [LoggerMessage(
        LogLevel.Warning, "Mail for notification {NotificationId} failed on attempt {Attempt}, next in {Wait}: {Reason}")]
    private partial void LogWillRetry(long notificationId, int attempt, TimeSpan wait, string reason);

    [LoggerMessage(LogLevel.Error, "Mail for notification {NotificationId} was given up on attempt {Attempt}: {Reason}")]
    private partial void LogGaveUp(long notificationId, int attempt, string reason);
}
