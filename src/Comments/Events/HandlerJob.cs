using Comments.Core;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Events;

/// <summary>Passes each tenant's new log entries to one handler. Each handler has its own job, so none delays another.</summary>
internal sealed partial class HandlerJob<THandler>(
    CommentTables tables, WriteQueue queue, JobRunner runner, TimeProvider clock, ILogger<HandlerJob<THandler>> logger) : IJob
    where THandler : ICommentHandler
{
    private const int BatchSize = 100;

    private static readonly string Name = new RegisteredHandler(typeof(THandler)).Name;
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(1), LongestWait = TimeSpan.FromMinutes(10);

    public async Task RunAsync(CancellationToken stopping)
    {
        for (var hasMore = true; hasMore;)
        {
            var (name, now, heads) = (Name, clock.Now(), tables.InEveryTenant<LogHead>());
            var due = await tables.InEveryTenant<HandlerPlace>().AsNoTracking()
                .Where(place => place.Handler == name && place.DueAt <= now
                    && heads.Any(head => head.TenantId == place.TenantId && head.Sequence > place.Sequence))
                .ToListAsync(stopping);
            hasMore = false;
            foreach (var place in due)
            {
                hasMore |= await HandleBatchAsync(place, stopping);
            }
        }
    }

    /// <summary>Returns whether the batch was full, so that more entries may be waiting.</summary>
    private async Task<bool> HandleBatchAsync(HandlerPlace place, CancellationToken stopping)
    {
        var (sequence, failures, wait) = (place.Sequence, place.Failures, TimeSpan.Zero);
        var row = tables.InEveryTenant<HandlerPlace>()
            .Where(one => one.TenantId == place.TenantId && one.Handler == place.Handler);
        var lease = new Lease<HandlerPlace>(nameof(HandlerPlace.DueAt), tables.Db, queue, clock);
        var turn = place.Turn;
        var unchanged = row.Where(one => one.Turn == turn);
        void SaveProgress(UpdateSettersBuilder<HandlerPlace> set) => set
            .SetProperty(one => one.Turn, turn + 1)
            .SetProperty(one => one.Sequence, sequence)
            .SetProperty(one => one.Failures, failures);

        try
        {
            while (sequence < place.Sequence + BatchSize && await lease.TryHoldAsync(unchanged, SaveProgress))
            {
                turn++;
                if (!await runner.InTenantAsync(
                    place.TenantId, (IServiceProvider services) => HandleNextAsync(services, sequence, stopping), stopping))
                {
                    break;
                }

                (sequence, failures) = (sequence + 1, 0);
            }
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested)
        {
            wait = TimeSpan.FromSeconds(Math.Min(Math.Pow(2, failures++), LongestWait.TotalSeconds));
            LogWillRetry(failure, Name, sequence + 1, place.TenantId, wait);
        }
        finally
        {
            await lease.TryReleaseAsync(unchanged, clock.Now() + wait, SaveProgress);
        }

        return sequence == place.Sequence + BatchSize;
    }

    /// <summary>Returns false at the end of the log.</summary>
    private static async Task<bool> HandleNextAsync(IServiceProvider services, long after, CancellationToken stopping)
    {
        var tenant = services.GetRequiredService<CommentTables>();
        if (await tenant.BatchAsync(tenant.Log, after, 1, stopping) is not [var (entry, text, _)])
        {
            return false;
        }

        // An entry without a comment is one of the host's own events.
        if (entry.CommentId == 0)
        {
            return true;
        }

        var model = services.GetRequiredService<Commentables>().Find(entry.CommentableType);
        if (model is not null)
        {
            await model.LoadKeysAsync([entry.CommentableId], stopping);
        }

        var commentEvent = new CommentEvent
        {
            TenantId = entry.TenantId,
            Sequence = entry.Sequence,
            Name = entry.Event,
            ActorId = entry.ActorId,
            OccurredAt = entry.OccurredAt,
            Type = entry.CommentableType,
            ItemId = model?.KeyOf(entry.CommentableId),
            CommentId = entry.CommentId,
            ThreadId = entry.ThreadId,
            ReplyToId = entry.ParentId,
            Body = text ?? "",
        };
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        deadline.CancelAfter(Timeout);
        await services.GetRequiredService<THandler>().HandleAsync(commentEvent, deadline.Token);
        return true;
    }

    [LoggerMessage(
        LogLevel.Error, "{Handler} failed on entry {Sequence} of tenant {TenantId}, and gets it again in {Wait}.")]
    private partial void LogWillRetry(Exception failure, string handler, long sequence, string tenantId, TimeSpan wait);
}
