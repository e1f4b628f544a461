using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Comments.Redaction;

/// <summary>Finishes a redaction that was interrupted, just after the start and then every hour.</summary>
internal sealed partial class ScrubWorker(IServiceScopeFactory scopes, ILogger<ScrubWorker> logger) : BackgroundService
{
    public async Task FinishPendingAsync(CancellationToken cancellationToken)
    {
        await using var scope = scopes.CreateAsyncScope();
        var scrubs = scope.ServiceProvider.GetRequiredService<PendingScrubs>();
        if (!scope.ServiceProvider.GetRequiredService<CommentTables>().Db.IsSqlite()
            || await scrubs.LastAsync(cancellationToken) is null)
        {
            return;
        }

        LogStarted();
        if (await scrubs.FinishAsync(cancellationToken) is { } cause)
        {
            LogUnfinished(cause);
        }
        else
        {
            LogFinished();
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var wait = TimeSpan.FromSeconds(2); ; wait = TimeSpan.FromHours(1))
        {
            await Task.Delay(wait, stoppingToken);
            try
            {
                await FinishPendingAsync(stoppingToken);
            }
            catch (Exception failure)
            {
                // Such as a host whose context cannot be made outside a request. It must not stop over this.
                stoppingToken.ThrowIfCancellationRequested();
                LogFailed(failure.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "A redaction was interrupted, so the SQLite file is being rewritten. Writers wait meanwhile.")]
    private partial void LogStarted();

    [LoggerMessage(LogLevel.Information, "The redaction is finished: its text is gone from the SQLite files.")]
    private partial void LogFinished();

    [LoggerMessage(LogLevel.Warning, "Redacted text may remain in the SQLite files: {Reason}. The next try is in an hour.")]
    private partial void LogUnfinished(string reason);

    [LoggerMessage(LogLevel.Information, "Interrupted redactions were not finished: {Reason}")]
    private partial void LogFailed(string reason);
}
