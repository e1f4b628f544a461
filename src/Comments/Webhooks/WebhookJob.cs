using Comments.Core;

namespace Comments.Webhooks;

/// <summary>Starts sending to each webhook that is behind, in parallel, so a dead receiver delays no other.</summary>
internal sealed class WebhookJob(CommentTables tables, JobRunner runner, WebhookPolling polling, TimeProvider clock) : IJob
{
    public async Task RunAsync(CancellationToken stopping)
    {
        if (polling.IsPaused)
        {
            return;
        }

        var (now, heads) = (clock.Now(), tables.InEveryTenant<LogHead>());
        var due = await tables.InEveryTenant<Webhook>().AsNoTracking()
            .Where(hook => hook.DueAt <= now && (hook.LeasedUntil == null || hook.LeasedUntil <= now)
                && heads.Any(head => head.TenantId == hook.TenantId && head.Sequence > hook.Sequence))
            .ToListAsync(stopping);
        foreach (var hook in due)
        {
            runner.StartInTenant(
                $"webhook {hook.Id}", hook.TenantId, (SendEvents send) => send.RunAsync(hook, stopping), stopping);
        }

        if (due is [])
        {
            // Pauses before the query, so that a webhook that is added meanwhile ends the pause.
            polling.Pause();
            if (await tables.InEveryTenant<Webhook>().AnyAsync(stopping))
            {
                polling.Resume();
            }
        }
    }
}

/// <summary>While no tenant has a webhook, the job queries only once a minute, unless this instance adds one.</summary>
internal sealed class WebhookPolling
{
    private long _pausedUntil;

    public bool IsPaused => Environment.TickCount64 < _pausedUntil;

    public void Pause() => _pausedUntil = Environment.TickCount64 + TimeSpan.MillisecondsPerMinute;

    public void Resume() => _pausedUntil = 0;
}
