using Comments.Api;
using Comments.Core;
using Comments.Web;
using Microsoft.Extensions.Logging;

namespace Comments.Webhooks;

/// <summary>One instance's turn at sending one webhook its next events, in order, until one fails.</summary>
internal sealed partial class WebhookTurn(
    CommentTables tables,
    Commentables models,
    WriteQueue queue,
    EventFeed feed,
    Deliver deliver,
    Links links,
    TimeProvider clock,
    ILogger<WebhookTurn> logger)
{
    private const int DaysOfRetries = 3;

    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(5), LongestWait = TimeSpan.FromHours(1);

    // Long enough for a delivery to end, after which another instance may assume that this one died.
    private static readonly TimeSpan Lease = TimeSpan.FromMinutes(2);

    /// <summary>The entries that a webhook is sent. Discussions that only moderators see never leave this way.</summary>
    public IQueryable<LogEntry> Wanted(Webhook hook)
    {
        var events = hook.Events.Split(' ');
        var types = models.All.Where(model => !model.IsPrivate).Select(model => model.Type).ToList();
        return tables.Log.Where(
            entry => EF.Constant(events).Contains(entry.Event) && EF.Constant(types).Contains(entry.CommentableType));
    }

    public async Task RunAsync(Webhook hook, CancellationToken stopping)
    {
        links.RootOutsideRequests = hook.Root;
        var head = (await tables.HeadAsync(stopping)).Sequence;
        var events = await feed.AfterAsync(Wanted(hook).Where(entry => entry.Sequence <= head), hook.Sequence, stopping);
        DateTime? lease = null;
        try
        {
            foreach (var (sequence, what) in events)
            {
                hook.LeasedUntil = clock.Now() + Lease;
                if (!await StoreAsync(hook))
                {
                    return;
                }

                lease = hook.LeasedUntil;
                if (await deliver.EventAsync(hook, sequence, what, stopping) is { IsDelivered: false } failure)
                {
                    PutOff(hook, failure);
                    return;
                }

                (hook.Sequence, hook.Failures, hook.FailingSince) = (sequence, 0, null);
            }

            hook.Sequence = events.Count < EventFeed.Most ? head : hook.Sequence;
        }
        finally
        {
            hook.LeasedUntil = null;
            if (!await StoreAsync(hook) && lease is not null)
            {
                // An admin has moved its place meanwhile. The lease is still this turn's to give back.
                var leased = tables.Of<Webhook>().Where(row => row.Id == hook.Id && row.LeasedUntil == lease);
                await WriteAsync(
                    () => leased.ExecuteUpdateAsync(set => set.SetProperty(row => row.LeasedUntil, (DateTime?)null)));
            }
        }
    }

    private void PutOff(Webhook hook, Outcome failure)
    {
        var now = clock.Now();
        var wait = Math.Max(FirstWait.TotalSeconds * Math.Pow(2, hook.Failures++), failure.RetryAfter?.TotalSeconds ?? 0);
        hook.FailingSince ??= now;
        hook.DueAt = failure.IsGone || now >= hook.FailingSince.Value.AddDays(DaysOfRetries)
            ? null
            : now.AddSeconds(Math.Min(wait, LongestWait.TotalSeconds));
        if (hook.DueAt is null)
        {
            LogPaused(hook.Id, hook.TenantId, failure.Words);
        }
    }

    /// <summary>False if somebody else has changed its place since it was read.</summary>
    private async Task<bool> StoreAsync(Webhook hook)
    {
        var unchanged = tables.Of<Webhook>().Where(row => row.Id == hook.Id && row.Turn == hook.Turn);
        var isStored = await WriteAsync(() => unchanged.ExecuteUpdateAsync(set => set
            .SetProperty(row => row.Turn, row => row.Turn + 1)
            .SetProperty(row => row.Sequence, hook.Sequence)
            .SetProperty(row => row.DueAt, hook.DueAt)
            .SetProperty(row => row.LeasedUntil, hook.LeasedUntil)
            .SetProperty(row => row.Failures, hook.Failures)
            .SetProperty(row => row.FailingSince, hook.FailingSince))) != 0;
        hook.Turn += isStored ? 1 : 0;
        return isStored;
    }

    private Task<int> WriteAsync(Func<Task<int>> update) =>
        queue.RunAsync(tables.Db, () => tables.Db.CountedAsync(update), CancellationToken.None);

    [LoggerMessage(LogLevel.Warning, "Webhook {Id} of tenant {TenantId} is paused until an admin resumes it. {Outcome}")]
    private partial void LogPaused(long id, string tenantId, string outcome);
}
