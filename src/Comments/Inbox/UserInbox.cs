using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>The notifications that somebody may see now.</summary>
internal sealed class UserInbox(CommentTables tables, CommentAccess access, WriteQueue queue, TimeProvider clock)
    : IVisitListener
{
    /// <summary>The header counts no further, so that a neglected inbox does not slow every page.</summary>
    public const int MostCounted = 99;

    public IQueryable<Notification> Of(CommentUser user) =>
        access.EachVisible(tables.Of<Notification>().Where(notification => notification.UserId == user.Id), user);

    public Task<int> CountUnreadAsync(CommentUser user, CancellationToken cancellationToken) =>
        Of(user).Where(notification => notification.ReadAt == null)
            .OrderBy(notification => notification.CommentableType)
            .Take(MostCounted + 1)
            .CountAsync(cancellationToken);

    public Task VisitedAsync(CommentUser user, Comment comment, CancellationToken cancellationToken) =>
        MarkReadAsync(Of(user).Where(notification => notification.CommentId == comment.Id), cancellationToken);

    public async Task MarkReadAsync(IQueryable<Notification> notifications, CancellationToken cancellationToken)
    {
        var unread = notifications.Where(notification => notification.ReadAt == null);
        var now = clock.Now();
        // Opening a link should not wait for the write lock when there is nothing to mark.
        if (await unread.AnyAsync(cancellationToken))
        {
            await queue.RunAsync(
                tables.Db,
                () => unread.ExecuteUpdateAsync(set => set.SetProperty(n => n.ReadAt, now), cancellationToken),
                cancellationToken);
        }
    }
}
