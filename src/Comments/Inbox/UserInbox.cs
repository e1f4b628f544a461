using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>The notifications that somebody may see now.</summary>
internal sealed class UserInbox(CommentTables tables, CommentAccess access, WriteQueue queue, TimeProvider clock)
    : ISightListener
{
    /// <summary>The header counts no further, so that a neglected inbox does not slow every page.</summary>
    public const int MostCounted = 99;

    public IQueryable<InThread> Of(CommentUser user) => InThreads(access.EachVisible(Own(user), user));

    /// <summary>Threads, as the inbox has a line for each. A limit in SQL would need an order, and so read them all.</summary>
    public ValueTask<int> CountUnreadAsync(CommentUser user, CancellationToken cancellationToken) =>
        Of(user).Where(one => one.Notification.ReadAt == null).Select(one => one.ThreadId)
            .Distinct().AsAsyncEnumerable().Take(MostCounted + 1)
            .CountAsync(cancellationToken);

    public async Task<InboxState> StateAsync(CommentUser user, CancellationToken cancellationToken)
    {
        var unread = await CountUnreadAsync(user, cancellationToken);
        return new(unread, unread == 0 ? 0 : await Of(user).Where(one => one.Notification.ReadAt == null)
            .MaxAsync(one => (long?)one.Notification.Id, cancellationToken) ?? 0);
    }

    async Task<object> ISightListener.StateAsync(CommentUser user, CancellationToken cancellationToken) =>
        await StateAsync(user, cancellationToken);

    public IQueryable<long> Waiting(CommentUser user, ItemKey item, bool withRelated) =>
        access.Within(Own(user), user, item, withRelated).Where(n => n.ReadAt == null).Select(n => n.Id);

    public async Task SeenAsync(CommentUser user, IReadOnlyList<Sighting> sightings, CancellationToken cancellationToken)
    {
        var byThread = sightings.ToDictionary(sighting => sighting.ThreadId);
        var threadIds = byThread.Keys.ToList();
        var unread = await Of(user)
            .Where(one => one.Notification.ReadAt == null && EF.Parameter(threadIds).Contains(one.ThreadId))
            .Select(one => new { one.ThreadId, one.Notification.Id, one.Notification.CommentId, one.Notification.CreatedAt, one.Notification.ActorId })
            .ToListAsync(cancellationToken);
        // A reminder is no activity, so it is later than any.
        var seen = unread.Where(one => one.ActorId is ""
            || (one.CommentId <= byThread[one.ThreadId].LastId && one.CreatedAt <= byThread[one.ThreadId].LastActivityAt));
        await MarkReadAsync([.. seen.Select(one => one.Id)], cancellationToken);
    }

    public async Task MarkReadAsync(IQueryable<InThread> notifications, CancellationToken cancellationToken) =>
        await MarkReadAsync(
            await notifications.Where(one => one.Notification.ReadAt == null).Select(one => one.Notification.Id)
                .ToListAsync(cancellationToken),
            cancellationToken);

    // Opening a page should not wait for the write lock when there is nothing to mark.
    private Task MarkReadAsync(List<long> ids, CancellationToken cancellationToken)
    {
        var (rows, now) = (tables.ToLookUp<Notification>().Where(n => EF.Parameter(ids).Contains(n.Id)), clock.Now());
        return ids.Count == 0 ? Task.CompletedTask : queue.RunAsync(
            tables.Db,
            () => rows.ExecuteUpdateAsync(set => set.SetProperty(n => n.ReadAt, now), cancellationToken),
            cancellationToken);
    }

    private IQueryable<Notification> Own(CommentUser user) => tables.Of<Notification>().Where(n => n.UserId == user.Id);

    private IQueryable<InThread> InThreads(IQueryable<Notification> notifications) => notifications.Join(
        tables.Comments, n => n.CommentId, c => c.Id, (n, c) => new InThread { Notification = n, ThreadId = c.ThreadId });
}

internal sealed class InThread
{
    public required Notification Notification { get; init; }

    public required long ThreadId { get; init; }
}
