using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Comments.Core;

/// <summary>Runs each <see cref="IJob"/> in a loop of its own, so a slow or failing one delays no other.</summary>
internal sealed partial class JobRunner(
    IEnumerable<JobSchedule> schedules, IServiceScopeFactory scopes, IOptions<CommentOptions> options, ILogger<JobRunner> logger)
    : BackgroundService
{
    private readonly ConcurrentDictionary<object, Task> _started = new();

    /// <summary>Runs one round of a job now, and throws if it fails.</summary>
    public async Task RunOnceAsync(Type job, CancellationToken stopping)
    {
        await using var scope = scopes.CreateAsyncScope();
        await ((IJob)scope.ServiceProvider.GetRequiredService(job)).RunAsync(stopping);
    }

    /// <summary>Calls a service in a new scope, inside a tenant. Jobs enter a tenant nowhere else.</summary>
    public async Task<TResult> InTenantAsync<TService, TResult>(
        string tenantId, Func<TService, Task<TResult>> work, CancellationToken stopping)
        where TService : notnull
    {
        stopping.ThrowIfCancellationRequested();
        await using var scope = scopes.CreateAsyncScope();
        var services = scope.ServiceProvider;
        services.GetRequiredService<CommentTables>().Enter(tenantId, services.GetRequiredService<ICommentHost>());
        await services.GetRequiredService<TenantUpgrades>().FinishAsync(services, stopping);
        return await work(services.GetRequiredService<TService>());
    }

    /// <summary>Calls a service in one tenant after another. A tenant's failure is logged, and the next still runs.</summary>
    public async Task ForEachTenantAsync<TService>(
        IQueryable<string> tenantIds, Func<TService, Task> work, CancellationToken stopping)
        where TService : notnull
    {
        foreach (var tenantId in await tenantIds.Distinct().ToListAsync(stopping))
        {
            await TryInTenantAsync(tenantId, work, stopping);
        }
    }

    /// <summary>Starts work that may outlast the round, unless the last work with this key is still running.</summary>
    public void StartInTenant<TService>(object key, string tenantId, Func<TService, Task> work, CancellationToken stopping)
        where TService : notnull
    {
        if (_started.GetValueOrDefault(key) is not { IsCompleted: false })
        {
            _started[key] = Task.Run(RunAsync, stopping);
        }

        async Task RunAsync()
        {
            if (!await TryInTenantAsync(tenantId, work, stopping))
            {
                // Keeps the key taken, or the work would fail again in every round.
                await Task.Delay(TimeSpan.FromSeconds(10), stopping);
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            var enabled = schedules.Where(schedule => schedule.When?.Invoke(options.Value) ?? true);
            await Task.WhenAll(enabled.Select(schedule => LoopAsync(schedule, stoppingToken)));
        }
        finally
        {
            // Lets them release their leases, so that another instance can continue at once.
            await Task.WhenAll(_started.Values);
        }
    }

    private async Task LoopAsync(JobSchedule schedule, CancellationToken stopping)
    {
        string? lastFailure = null;
        for (TimeSpan? wait = schedule.First; wait is not null;)
        {
            await Task.Delay(wait > TimeSpan.Zero ? wait.Value : TimeSpan.Zero, stopping);
            var start = Stopwatch.GetTimestamp();
            try
            {
                await RunOnceAsync(schedule.Job, stopping);
                (wait, lastFailure) = (schedule.Every - Stopwatch.GetElapsedTime(start), null);
            }
            catch (Exception failure)
            {
                // SQL Server's driver reports a cancelled query as a failure.
                stopping.ThrowIfCancellationRequested();
                if (failure.Message != lastFailure)
                {
                    LogFailed(schedule.FailureLevel, schedule.Job, failure.Message);
                }

                (wait, lastFailure) = (schedule.AfterFailure ?? schedule.Every, failure.Message);
            }
        }
    }

    private async Task<bool> TryInTenantAsync<TService>(string tenantId, Func<TService, Task> work, CancellationToken stopping)
        where TService : notnull
    {
        try
        {
            return await InTenantAsync(tenantId, async (TService service) => { await work(service); return true; }, stopping);
        }
        catch (Exception failure)
        {
            stopping.ThrowIfCancellationRequested();
            LogFailedInTenant(typeof(TService), tenantId, failure.Message);
            return false;
        }
    }

    [LoggerMessage("The background job {Job} failed: {Reason}")]
    private partial void LogFailed(LogLevel level, Type job, string reason);

    [LoggerMessage(LogLevel.Warning, "The background job {Job} failed in tenant {TenantId}: {Reason}")]
    private partial void LogFailedInTenant(Type job, string tenantId, string reason);
}
