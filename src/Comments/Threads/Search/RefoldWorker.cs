using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Comments.Threads;

/// <summary>Refolds after an upgrade, once the app is up. Should it fail, each search does some of the work.</summary>
internal sealed partial class RefoldWorker(IServiceScopeFactory scopes, ILogger<RefoldWorker> logger) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await Task.Delay(TimeSpan.FromSeconds(5), stoppingToken);
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            var refold = scope.ServiceProvider.GetRequiredService<Refold>();
            foreach (var tenantId in await refold.TenantsBehindAsync(stoppingToken))
            {
                await refold.RunAsync(tenantId, int.MaxValue, stoppingToken);
            }
        }
        catch (Exception failure)
        {
            stoppingToken.ThrowIfCancellationRequested();
            LogStopped(failure.Message);
        }
    }

    [LoggerMessage(LogLevel.Information, "Comments were not prepared for searching in the background: {Reason}")]
    private partial void LogStopped(string reason);
}
