using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Comments.Events;

/// <summary>Has each handler follow the log in the background, so that none delays a post or another handler.</summary>
internal sealed partial class HandlerWorker(
    IEnumerable<RegisteredHandler> handlers, IServiceScopeFactory scopes, TimeProvider clock,
    ILogger<HandlerWorker> logger)
    : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(handlers.Select(handler => FollowAsync(handler, stoppingToken)));

    private async Task FollowAsync(RegisteredHandler handler, CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        var isBehind = false;
        while (isBehind || await timer.WaitForNextTickAsync(stopping))
        {
            try
            {
                isBehind = await TakeDueTurnsAsync(handler, stopping);
            }
            catch (Exception failure)
            {
                // SQL Server's driver reports a cancelled query as a failure.
                stopping.ThrowIfCancellationRequested();
                isBehind = false;
                LogUnreadable(handler.Name, failure.Message);
            }
        }
    }

    private async Task<bool> TakeDueTurnsAsync(RegisteredHandler handler, CancellationToken stopping)
    {
        await using var scope = scopes.CreateAsyncScope();
        var tables = scope.ServiceProvider.GetRequiredService<CommentTables>();
        var (name, now, heads) = (handler.Name, clock.Now(), tables.InEveryTenant<LogHead>());
        var due = await tables.InEveryTenant<HandlerPlace>()
            .Where(place => place.Handler == name && place.DueAt <= now
                && heads.Any(head => head.TenantId == place.TenantId && head.Sequence > place.Sequence))
            .AsNoTracking()
            .ToListAsync(stopping);
        var isBehind = false;
        foreach (var place in due)
        {
            isBehind |= await scope.ServiceProvider.GetRequiredService<HandlerTurn>().RunAsync(handler, place, stopping);
        }

        return isBehind;
    }

    [LoggerMessage(LogLevel.Warning, "The events for {Handler} could not be worked through: {Reason}")]
    private partial void LogUnreadable(string handler, string reason);
}
