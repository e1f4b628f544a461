using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Events;

/// <summary>One instance's turn at telling one handler of one tenant's next events.</summary>
internal sealed partial class HandlerTurn(
    CommentTables tables, WriteQueue queue, IServiceScopeFactory scopes, TimeProvider clock, ILogger<HandlerTurn> logger)
{
    private const int MostEvents = 100;

    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    // Long enough for a handler to end, after which another instance may assume that this one died.
    private static readonly TimeSpan Lease = Timeout * 2;

    /// <summary>Returns whether it may have left events to go on with at once.</summary>
    public async Task<bool> RunAsync(RegisteredHandler handler, HandlerPlace seen, CancellationToken stopping)
    {
        var (turn, sequence, failures) = (seen.Turn + 1, seen.Sequence, seen.Failures);
        var (wait, isMine) = (TimeSpan.Zero, await MoveAsync(seen, seen.Turn, turn, sequence, failures, Lease));
        try
        {
            while (isMine && sequence < seen.Sequence + MostEvents
                && await TellAsync(handler, seen.TenantId, sequence, stopping))
            {
                (sequence, failures) = (sequence + 1, 0);
                isMine = await MoveAsync(seen, turn, turn, sequence, failures, Lease);
            }
        }
        catch (Exception failure) when (!stopping.IsCancellationRequested)
        {
            wait = TimeSpan.FromSeconds(Math.Min(Math.Pow(2, failures++), LongestWait.TotalSeconds));
            LogWillRetry(failure, handler.Name, sequence + 1, seen.TenantId, wait);
        }
        finally
        {
            // Ending it counts as a turn too, or an instance that looked meanwhile could go on from an older entry.
            _ = isMine && await MoveAsync(seen, turn, turn + 1, sequence, failures, wait);
        }

        return sequence == seen.Sequence + MostEvents;
    }

    private async Task<bool> TellAsync(RegisteredHandler handler, string tenantId, long after, CancellationToken stopping)
    {
        await using var scope = scopes.CreateAsyncScope();
        var (services, inTenant) = (scope.ServiceProvider, scope.ServiceProvider.GetRequiredService<CommentTables>());
        inTenant.Enter(tenantId, services.GetRequiredService<ICommentHost>());
        if (await inTenant.BatchAsync(inTenant.Log, after, 1, stopping) is not [var (entry, text, _)])
        {
            return false;
        }

        // The host knows of its own events already.
        if (entry.CommentId == 0)
        {
            return true;
        }

        var model = services.GetRequiredService<Commentables>().Find(entry.CommentableType);
        await (model?.LoadKeysAsync([entry.CommentableId], stopping) ?? default);
        var told = new CommentEvent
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
        await ((ICommentHandler)services.GetRequiredService(handler.Class)).HandleAsync(told, deadline.Token);
        return true;
    }

    private async Task<bool> MoveAsync(
        HandlerPlace seen, long fromTurn, long turn, long sequence, int failures, TimeSpan wait)
    {
        var dueAt = clock.Now() + wait;
        var place = tables.InEveryTenant<HandlerPlace>()
            .Where(row => row.TenantId == seen.TenantId && row.Handler == seen.Handler && row.Turn == fromTurn);
        return await queue.RunAsync(
            tables.Db,
            () => tables.Db.CountedAsync(() => place.ExecuteUpdateAsync(set => set
                .SetProperty(row => row.Turn, turn)
                .SetProperty(row => row.Sequence, sequence)
                .SetProperty(row => row.Failures, failures)
                .SetProperty(row => row.DueAt, dueAt))),
            CancellationToken.None) != 0;
    }

    [LoggerMessage(
        LogLevel.Error, "{Handler} failed on entry {Sequence} of tenant {TenantId}, and gets it again in {Wait}.")]
    private partial void LogWillRetry(Exception failure, string handler, long sequence, string tenantId, TimeSpan wait);
}
