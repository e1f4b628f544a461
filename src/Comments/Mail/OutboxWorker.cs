using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Comments.Mail;

/// <summary>Empties every tenant's outbox in the background, so that no post waits for the mail server.</summary>
internal sealed partial class OutboxWorker(
    IServiceScopeFactory scopes, MailSender sender, TimeProvider clock, ILogger<OutboxWorker> logger) : BackgroundService
{
    private const int BatchSize = 50;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (sender.IsOn && await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await DeliverDueAsync(stoppingToken);
            }
            catch (Exception failure)
            {
                // SQL Server's driver reports a cancelled query as a failure.
                stoppingToken.ThrowIfCancellationRequested();
                LogUnreadable(failure.Message);
            }
        }
    }

    private async Task DeliverDueAsync(CancellationToken cancellationToken)
    {
        await using var outside = scopes.CreateAsyncScope();
        var now = clock.Now();
        var due = await outside.ServiceProvider.GetRequiredService<CommentTables>().InEveryTenant<OutboxMessage>()
            .Where(message => message.DueAt <= now)
            .OrderBy(message => message.DueAt)
            .Select(message => new { message.TenantId, message.NotificationId, message.Attempts })
            .Take(BatchSize)
            .ToListAsync(cancellationToken);
        foreach (var message in due)
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<DeliverMail>()
                .RunAsync(message.TenantId, message.NotificationId, message.Attempts, cancellationToken);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The outbox could not be worked through: {Reason}")]
    private partial void LogUnreadable(string reason);
}
