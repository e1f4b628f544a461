using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Comments.Reminders;

/// <summary>Looks for reminders to give, every minute.</summary>
internal sealed partial class ReminderWorker(IServiceScopeFactory scopes, TimeProvider clock, ILogger<ReminderWorker> logger)
    : BackgroundService
{
    public async Task RoundAsync(CancellationToken stopping)
    {
        // No time zone is more than a day ahead.
        var latest = DateOnly.FromDateTime(clock.Now()).AddDays(1);
        List<string> tenants = [];
        await TryAsync(
            async (tables, _) => tenants = await tables.InEveryTenant<Comment>()
                .Where(thread => thread.Status == ThreadStatus.Open && thread.RemindOn <= latest)
                .Select(thread => thread.TenantId).Distinct().ToListAsync(stopping),
            stopping);
        foreach (var tenantId in tenants)
        {
            await TryAsync(
                (tables, services) =>
                {
                    tables.Enter(tenantId, services.GetRequiredService<ICommentHost>());
                    return services.GetRequiredService<GiveReminders>().RunAsync(stopping);
                },
                stopping);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await RoundAsync(stoppingToken);
        }
    }

    // One tenant's failure must keep neither the others from their reminders, nor the host from running.
    private async Task TryAsync(Func<CommentTables, IServiceProvider, Task> work, CancellationToken stopping)
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            await work(scope.ServiceProvider.GetRequiredService<CommentTables>(), scope.ServiceProvider);
        }
        catch (Exception failure)
        {
            stopping.ThrowIfCancellationRequested();
            LogFailed(failure.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Reminders were not given, and are tried again in a minute: {Reason}")]
    private partial void LogFailed(string reason);
}
