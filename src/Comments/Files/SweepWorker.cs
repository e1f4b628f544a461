using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Comments.Files;

/// <summary>Looks for abandoned files a minute after the start, and then every five minutes.</summary>
internal sealed partial class SweepWorker(IServiceScopeFactory scopes, ILogger<SweepWorker> logger) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var wait = TimeSpan.FromMinutes(1); ; wait = TimeSpan.FromMinutes(5))
        {
            await Task.Delay(wait, stoppingToken);
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await scope.ServiceProvider.GetRequiredService<DiscardFiles>().AbandonedAsync();
            }
            catch (Exception failure)
            {
                // Such as a host whose context cannot be made outside a request. It must not stop over this.
                stoppingToken.ThrowIfCancellationRequested();
                LogFailed(failure.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "Abandoned files were not looked for: {Reason}")]
    private partial void LogFailed(string reason);
}
