using Comments.Core;
using Comments.Inbox;
using Comments.Threads;

namespace Comments.Upgrade;

/// <summary>
/// Moves the follows, mutes, unread marks and unread notifications of earlier releases into <see cref="ThreadReader"/> rows.
/// Each batch deletes the old rows that it has converted, so any instance can resume.
/// </summary>
internal sealed class ConvertReadState(CommentTables tables, ThreadReaders readers, UnreadThreads unread, TenantLock tenantLock)
    : ITenantUpgrade
{
    private const int BatchSize = 3000;

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        if (await NextThreadsAsync(cancellationToken) is [])
        {
            return;
        }

        while (await tenantLock.RunWithoutSavingAsync(_ => ConvertBatchAsync(), cancellationToken))
        {
            cancellationToken.ThrowIfCancellationRequested();
        }

        await CatchUpRegularReadersAsync(cancellationToken);
    }

    private async Task<List<long>> NextThreadsAsync(CancellationToken cancellationToken)
    {
        IQueryable<long>[] sources =
        [
            tables.Of<OldFollow>().Select(follow => follow.ThreadId).Order(),
            tables.Of<OldRead>().Select(read => read.ThreadId).Order(),
            tables.Of<Notification>().Where(n => n.ThreadId == null).OrderBy(n => n.UserId)
                .Select(n => tables.Comments.Where(comment => comment.Id == n.CommentId).Max(comment => comment.ThreadId)),
        ];
        foreach (var source in sources)
        {
            if (await source.Take(BatchSize).ToListAsync(cancellationToken) is [_, ..] ids)
            {
                return [.. ids.Distinct()];
            }
        }

        return [];
    }

    private async Task<bool> ConvertBatchAsync()
    {
        if (await NextThreadsAsync(CancellationToken.None) is not [_, ..] ids)
        {
            return false;
        }

        var comments = tables.InEveryTenant<Comment>().Where(c => c.TenantId == tables.TenantId && EF.Parameter(ids).Contains(c.ThreadId));
        var follows = tables.ToLookUp<OldFollow>().Where(follow => EF.Parameter(ids).Contains(follow.ThreadId));
        var reads = tables.ToLookUp<OldRead>().Where(read => EF.Parameter(ids).Contains(read.ThreadId));
        await tables.ToLookUp<Notification>().Where(n => comments.Select(comment => comment.Id).Contains(n.CommentId))
            .ExecuteUpdateAsync(set => set.SetProperty(
                n => n.ThreadId, n => tables.ToLookUp<Comment>().Where(c => c.Id == n.CommentId).Max(c => (long?)c.ThreadId)));

        var notified = tables.ToLookUp<Notification>().Where(n => EF.Parameter(ids).Contains(n.ThreadId!.Value));
        var people = follows.Select(follow => new { follow.ThreadId, follow.UserId })
            .Union(reads.Select(read => new { read.ThreadId, read.UserId }))
            .Union(notified.Select(n => new { ThreadId = n.ThreadId!.Value, n.UserId }));
        await readers.AddMissingAsync(people.Join(
            tables.ToLookUp<Comment>(),
            one => one.ThreadId,
            thread => thread.Id,
            (one, thread) => new NewReader { Thread = thread, UserId = one.UserId }));

        await CopyAsync(readers.In(ids));
        await readers.RecomputeUnreadAsync(readers.In(ids));
        await follows.ExecuteDeleteAsync();
        await reads.ExecuteDeleteAsync();
        return true;
    }

    private async Task CopyAsync(IQueryable<ThreadReader> rows)
    {
        var (follows, reads) = (tables.ToLookUp<OldFollow>(), tables.ToLookUp<OldRead>());
        var (comments, notifications) = (tables.Comments, tables.ToLookUp<Notification>());
        foreach (var (isMuted, subscription) in new[] { (false, Subscription.Following), (true, Subscription.Muted) })
        {
            await ThreadReaders.SubscribeAsync(
                rows.Where(r => follows.Any(old => old.ThreadId == r.ThreadId && old.UserId == r.UserId && old.IsMuted == isMuted)),
                subscription);
        }

        await rows.ExecuteUpdateAsync(set => set
            .SetProperty(
                r => r.SeenUpTo,
                r => reads.Where(old => old.ThreadId == r.ThreadId && old.UserId == r.UserId).Max(old => (long?)old.UpTo) ?? r.SeenUpTo)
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

        // Those releases took a thread for seen up to the reader's own last comment.
        await rows.ExecuteUpdateAsync(set => set.SetProperty(
            r => r.SeenUpTo,
            r => comments.Where(c => c.ThreadId == r.ThreadId && c.CreatedBy == r.UserId && c.Id - r.SeenUpTo > 0)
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
