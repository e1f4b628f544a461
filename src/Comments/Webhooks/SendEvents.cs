using Comments.Api;
using Comments.Core;
using Comments.Web;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.Logging;

namespace Comments.Webhooks;

/// <summary>Sends one webhook its next events, in order, until one fails.</summary>
internal sealed partial class SendEvents(
    CommentTables tables, Commentables models, WriteQueue queue, EventFeed feed, Deliver deliver, Links links,
    TimeProvider clock, ILogger<SendEvents> logger)
{
    private const int DaysOfRetries = 3;

    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(5), LongestWait = TimeSpan.FromHours(1);

    /// <summary>The entries that a webhook subscribes to, except in discussions that only moderators see.</summary>
    public IQueryable<LogEntry> EntriesFor(Webhook hook)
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
        var events = await feed.AfterAsync(EntriesFor(hook).Where(entry => entry.Sequence <= head), hook.Sequence, stopping);
        var lease = new Lease<Webhook>(nameof(Webhook.LeasedUntil), tables.Db, queue, clock);
        var row = tables.Of<Webhook>().Where(one => one.Id == hook.Id);
        var unchanged = row.Where(one => one.Turn == hook.Turn);
        void SaveProgress(UpdateSettersBuilder<Webhook> set) => set
            .SetProperty(one => one.Turn, hook.Turn + 1)
            .SetProperty(one => one.Sequence, hook.Sequence)
            .SetProperty(one => one.DueAt, hook.DueAt)
            .SetProperty(one => one.Failures, hook.Failures)
            .SetProperty(one => one.FailingSince, hook.FailingSince);

        try
        {
            foreach (var (sequence, apiEvent) in events)
            {
                if (!await lease.TryHoldAsync(unchanged, SaveProgress))
                {
                    return;
                }

                hook.Turn++;
                if (await deliver.EventAsync(hook, sequence, apiEvent, stopping) is { IsDelivered: false } failure)
                {
                    ScheduleRetry(hook, failure);
                    return;
                }

                (hook.Sequence, hook.Failures, hook.FailingSince) = (sequence, 0, null);
            }

            if (events.Count < EventFeed.Most)
            {
                hook.Sequence = head;
            }
        }
        finally
        {
            if (!await lease.TryReleaseAsync(unchanged, notBefore: null, SaveProgress))
            {
                // An admin has changed the webhook meanwhile, and that change wins.
                await lease.TryReleaseAsync(row, notBefore: null);
            }
        }
    }

    private void ScheduleRetry(Webhook hook, DeliveryResult failure)
    {
        var now = clock.Now();
        var wait = Math.Max(FirstWait.TotalSeconds * Math.Pow(2, hook.Failures++), failure.RetryAfter?.TotalSeconds ?? 0);
        hook.FailingSince ??= now;
        hook.DueAt = now.AddSeconds(Math.Min(wait, LongestWait.TotalSeconds));
        if (failure.IsGone || now >= hook.FailingSince.Value.AddDays(DaysOfRetries))
        {
            hook.DueAt = null;
            LogPaused(hook.Id, hook.TenantId, failure.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Webhook {Id} of tenant {TenantId} is paused until an admin resumes it. {Outcome}")]
    private partial void LogPaused(long id, string tenantId, string outcome);
}
