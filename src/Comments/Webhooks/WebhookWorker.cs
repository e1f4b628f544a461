using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Comments.Webhooks;

/// <summary>Starts a turn for each webhook that is behind. They run side by side, so a dead receiver holds up no other.</summary>
internal sealed partial class WebhookWorker(
    IServiceScopeFactory scopes, IOptions<CommentOptions> options, TimeProvider clock, ILogger<WebhookWorker> logger)
    : BackgroundService
{
    private readonly Dictionary<long, Task> _running = [];
    private bool _isFailing;
    private int _secondsToRest;

    /// <summary>With no webhook anywhere it looks only once a minute, unless this instance adds one.</summary>
    public void Wake() => _secondsToRest = 0;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        try
        {
            while (options.Value.Api.IsOn && await timer.WaitForNextTickAsync(stoppingToken))
            {
                foreach (var hook in Interlocked.Decrement(ref _secondsToRest) > 0 ? [] : await DueAsync(stoppingToken))
                {
                    if (_running.GetValueOrDefault(hook.Id) is not { IsCompleted: false })
                    {
                        _running[hook.Id] = Task.Run(() => RunAsync(hook, stoppingToken), default);
                    }
                }
            }
        }
        finally
        {
            // Each stores its place and gives its lease back, so that another instance can go on at once.
            await Task.WhenAll(_running.Values);
        }
    }

    private async Task<List<Webhook>> DueAsync(CancellationToken stopping)
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            var tables = scope.ServiceProvider.GetRequiredService<CommentTables>();
            var (now, heads) = (clock.Now(), tables.InEveryTenant<LogHead>());
            var due = await tables.InEveryTenant<Webhook>().AsNoTracking()
                .Where(hook => hook.DueAt <= now && (hook.LeasedUntil == null || hook.LeasedUntil <= now)
                    && heads.Any(head => head.TenantId == hook.TenantId && head.Sequence > hook.Sequence))
                .ToListAsync(stopping);
            _isFailing = false;
            if (due is [] && _running.Values.All(turn => turn.IsCompleted))
            {
                // Set before looking, so that a webhook which is added meanwhile is not slept through.
                _secondsToRest = 60;
                if (await tables.InEveryTenant<Webhook>().AnyAsync(stopping))
                {
                    Wake();
                }
            }

            return due;
        }
        catch (Exception failure)
        {
            stopping.ThrowIfCancellationRequested();
            if (!_isFailing)
            {
                LogFailed(failure.Message);
            }

            _isFailing = true;
            return [];
        }
    }

    private async Task RunAsync(Webhook hook, CancellationToken stopping)
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            var services = scope.ServiceProvider;
            services.GetRequiredService<CommentTables>().Enter(hook.TenantId, services.GetRequiredService<ICommentHost>());
            await services.GetRequiredService<WebhookTurn>().RunAsync(hook, stopping);
        }
        catch (Exception failure)
        {
            if (!stopping.IsCancellationRequested)
            {
                LogFailed(failure.Message);
                await Task.Delay(TimeSpan.FromSeconds(10), stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Webhooks could not be worked through, and are tried again: {Reason}")]
    private partial void LogFailed(string reason);
}
