using Comments.Core;
using Microsoft.Extensions.Logging;

namespace Comments.Mail;

/// <summary>Sends every tenant's outbox and retries what fails, so that no post waits for the mail server.</summary>
internal sealed partial class OutboxJob(
    CommentTables tables, WriteQueue queue, JobRunner runner, TimeProvider clock, ILogger<OutboxJob> logger) : IJob
{
    private const int BatchSize = 50;

    /// <summary>With the waits below, about three days.</summary>
    private const int MaxAttempts = 80;

    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(5), LongestWait = TimeSpan.FromHours(1);

    public async Task RunAsync(CancellationToken stopping)
    {
        var now = clock.Now();
        var due = await tables.InEveryTenant<OutboxMessage>().AsNoTracking()
            .Where(message => message.DueAt <= now).OrderBy(message => message.DueAt).Take(BatchSize).ToListAsync(stopping);
        foreach (var message in due)
        {
            stopping.ThrowIfCancellationRequested();
            await AttemptAsync(message, stopping);
        }
    }

    // Outside the tenant, so that a tenant that cannot be entered is retried like any other failure.
    private async Task AttemptAsync(OutboxMessage message, CancellationToken stopping)
    {
        var (id, attempt) = (message.NotificationId, message.Attempts + 1);
        var row = tables.InEveryTenant<OutboxMessage>().Where(one => one.NotificationId == id);
        var lease = new Lease<OutboxMessage>(nameof(OutboxMessage.DueAt), tables.Db, queue, clock);
        var unchanged = row.Where(one => one.Attempts == message.Attempts);
        if (!await lease.TryHoldAsync(unchanged, set => set.SetProperty(one => one.Attempts, attempt)))
        {
            return;
        }

        try
        {
            var postponedTo = await runner.InTenantAsync(
                message.TenantId, (DeliverMail deliver) => deliver.RunAsync(id, stopping), stopping);
            if (postponedTo is not null)
            {
                await lease.TryReleaseAsync(row, postponedTo, set => set.SetProperty(one => one.Attempts, message.Attempts));
                return;
            }
        }
        catch (Exception failure) when (attempt < MaxAttempts && !SmtpReplies.IsPermanent(failure))
        {
            var wait = TimeSpan.FromSeconds(
                Math.Min(FirstWait.TotalSeconds * Math.Pow(2, message.Attempts), LongestWait.TotalSeconds));
            LogWillRetry(id, attempt, wait, failure.Message);
            await lease.TryReleaseAsync(row, clock.Now() + wait);
            return;
        }
        catch (Exception failure)
        {
            LogGaveUp(id, attempt, failure.Message);
        }

        await queue.RunAsync(tables.Db, () => row.ExecuteDeleteAsync(CancellationToken.None), CancellationToken.None);
    }

    [LoggerMessage(
        LogLevel.Warning, "Mail for notification {NotificationId} failed on attempt {Attempt}, next in {Wait}: {Reason}")]
    private partial void LogWillRetry(long notificationId, int attempt, TimeSpan wait, string reason);

    [LoggerMessage(LogLevel.Error, "Mail for notification {NotificationId} was given up on attempt {Attempt}: {Reason}")]
    private partial void LogGaveUp(long notificationId, int attempt, string reason);
}
