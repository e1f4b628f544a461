using Comments.Core;
using Comments.Inbox;
using Comments.Threads;

namespace Comments.Upgrade;

/// <summary>
/// Copies the follows, mutes, unread marks and unread notifications of earlier releases into <see cref="ThreadReader"/> rows.
/// It also counts each item's threads. The log head records how far it has got, so any instance can continue.
/// </summary>
internal sealed class ConvertReadState(CommentTables tables, ThreadReaders readers, UnreadThreads unread, TenantLock tenantLock)
    : ITenantUpgrade
{
    public const int BatchSize = 2000;

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        if (!await tables.LogHeads.AnyAsync(head => head.ConvertedUpTo != long.MaxValue, cancellationToken))
        {
            return;
        }

        while (await tenantLock.RunWithoutSavingAsync(ConvertBatchAsync, cancellationToken))
        {
            cancellationToken.ThrowIfCancellationRequested();
        }

        await CatchUpRegularReadersAsync(cancellationToken);
    }

    /// <summary>True if more may follow.</summary>
    private async Task<bool> ConvertBatchAsync(LogHead head)
    {
        if (head.ConvertedUpTo is null)
        {
            await UpdateTotals.CountAsync(tables, tables.Comments);
        }

        var after = head.ConvertedUpTo ?? 0;
        var ids = await tables.Comments.Where(comment => comment.ThreadId > after && comment.ThreadId == comment.Id)
            .Select(thread => thread.ThreadId).Order().Take(BatchSize).ToListAsync();
        await AddRowsAsync(ids);
        await CopyStateAsync(readers.In(ids));
        await readers.RecomputeUnreadAsync(readers.In(ids));

        var upTo = ids.Count < BatchSize ? long.MaxValue : ids[^1];
        await tables.LogHeads.ExecuteUpdateAsync(set => set.SetProperty(one => one.ConvertedUpTo, upTo));
        return upTo != long.MaxValue;
    }

    private async Task AddRowsAsync(List<long> ids)
    {
        var comments = tables.Comments.Where(comment => EF.Parameter(ids).Contains(comment.ThreadId));
        await tables.ForIdLookup<Notification>().Where(n => comments.Select(comment => comment.Id).Contains(n.CommentId))
            .ExecuteUpdateAsync(set => set.SetProperty(
                n => n.ThreadId, n => tables.ForIdLookup<Comment>().Where(c => c.Id == n.CommentId).Max(c => (long?)c.ThreadId)));

        var people = tables.ForIdLookup<OldFollow>().Where(old => EF.Parameter(ids).Contains(old.ThreadId))
            .Select(old => new { old.ThreadId, old.UserId })
            .Union(tables.ForIdLookup<OldRead>().Where(old => EF.Parameter(ids).Contains(old.ThreadId))
                .Select(old => new { old.ThreadId, old.UserId }))
            .Union(tables.ForIdLookup<Notification>().Where(n => EF.Parameter(ids).Contains(n.ThreadId!.Value))
                .Select(n => new { ThreadId = n.ThreadId!.Value, n.UserId }));
        await readers.AddMissingAsync(people.Join(
            tables.ForIdLookup<Comment>(),
            one => one.ThreadId,
            thread => thread.Id,
            (one, thread) => new CommentAndUser { Comment = thread, UserId = one.UserId }));
    }

    private async Task CopyStateAsync(IQueryable<ThreadReader> rows)
    {
        var (follows, reads, notifications) = (tables.ForIdLookup<OldFollow>(), tables.ForIdLookup<OldRead>(), tables.ForIdLookup<Notification>());
        foreach (var (isMuted, subscription) in new[] { (false, Subscription.Following), (true, Subscription.Muted) })
        {
            await ThreadReaders.SubscribeAsync(
                rows.Where(r => follows.Any(old => old.ThreadId == r.ThreadId && old.UserId == r.UserId && old.IsMuted == isMuted)),
                subscription);
        }

        await rows.ExecuteUpdateAsync(set => set
            .SetProperty(
                r => r.SeenUpTo,
                r => reads.Where(old => old.ThreadId == r.ThreadId && old.UserId == r.UserId).Max(old => (long?)old.UpTo) ?? 0)
            .SetProperty(
                r => r.LastNotificationId,
                r => notifications.Where(n => n.ThreadId == r.ThreadId && n.UserId == r.UserId).Max(n => (long?)n.Id))
            .SetProperty(
                r => r.LastMentionId,
                r => notifications.Where(n => n.ThreadId == r.ThreadId && n.UserId == r.UserId && n.Kind == NotificationKind.Mention)
                    .Max(n => (long?)n.Id))
            .SetProperty(
                r => r.UnreadNotificationsFrom,
                r => notifications.Where(n => n.ThreadId == r.ThreadId && n.UserId == r.UserId && n.ReadAt == null)
                    .Min(n => (long?)n.Id)));

        // Those releases took a thread for seen up to the reader's own last comment. The arithmetic is as in RecomputeUnreadAsync.
        await rows.ExecuteUpdateAsync(set => set.SetProperty(
            r => r.SeenUpTo,
            r => tables.Comments.Where(c => c.ThreadId == r.ThreadId && c.CreatedBy == r.UserId && c.Id - r.SeenUpTo > 0)
                .Max(c => (long?)(c.Id + 0)) ?? r.SeenUpTo));
    }

    // Spares them the wait at their first look. For people with rows in few threads, it could multiply the table's size.
    private async Task CatchUpRegularReadersAsync(CancellationToken cancellationToken)
    {
        var half = await tables.Comments.CountAsync(thread => thread.LastNewsId != null, cancellationToken) / 2;
        var regulars = await tables.Of<ThreadReader>().GroupBy(reader => reader.UserId).Where(rows => rows.Count() > half)
            .Select(rows => rows.Key).ToListAsync(cancellationToken);
        foreach (var userId in regulars)
        {
            await unread.CatchUpAsync(userId, cancellationToken);
        }
    }
}
