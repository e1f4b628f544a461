using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>
/// Adds follows and notifications to a change's own transaction. Followers' access is checked when a notification is
/// shown or mailed, which keeps the lock short however many there are.
/// </summary>
internal sealed class Notifier(
    CommentTables tables, ItemFollowers followers, UserInbox inbox, IEnumerable<INotificationListener> listeners)
    : ICommentListener
{
    public async Task<Func<Change, Task>?> PrepareAsync(Intent intent, CancellationToken cancellationToken)
    {
        if (intent.Event == LogEvent.CommentEdited)
        {
            return EditedAsync;
        }

        if (intent.Event == LogEvent.CommentImported)
        {
            return ImportedAsync;
        }

        var parentFollowers = await followers.OfAsync(intent.Parent, cancellationToken);
        var mayClear = intent.IsInAThread
            && await inbox.Waiting(intent.User, intent.Parent, withRelated: false).AnyAsync(cancellationToken);
        return async change =>
        {
            await (change.Entry.Event switch
            {
                LogEvent.CommentCreated => PostedAsync(change, parentFollowers),
                LogEvent.CommentClosed => StatusChangedAsync(change, NotificationKind.Closed, parentFollowers),
                LogEvent.CommentReopened => StatusChangedAsync(change, NotificationKind.Reopened, parentFollowers),
                _ => Task.CompletedTask,
            });
            await (mayClear && change.Entry.Event == intent.Event ? ClearAsync(change.Entry, intent) : Task.CompletedTask);
        };
    }

    // Whoever answers or closes a thread needs no telling of what their page showed of it.
    private Task<int> ClearAsync(LogEntry entry, Intent intent)
    {
        var drawn = intent.PageDrawnAt ?? long.MaxValue;
        var since = tables.Log.Where(later => later.Sequence > drawn && later.ThreadId == entry.ThreadId);
        var inThread = tables.Comments.Where(comment => comment.ThreadId == entry.ThreadId).Select(comment => comment.Id);
        return tables.Of<Notification>()
            .Where(n => n.UserId == entry.ActorId && n.ReadAt == null
                && n.CommentableType == entry.CommentableType && n.CommentableId == entry.CommentableId
                && inThread.Contains(n.CommentId) && !since.Any(later => later.OccurredAt == n.CreatedAt))
            .ExecuteUpdateAsync(set => set.SetProperty(n => n.ReadAt, entry.OccurredAt));
    }

    // Nobody is told of an import, but its authors follow their threads, as if they had written here.
    private async Task ImportedAsync(Change change)
    {
        var comment = change.Comment;
        // Unlike a query, this also finds a follow that the same import has added and not yet saved.
        if (change.Entry.BringsComment && (comment.ParentId is null
            || await tables.Db.FindAsync<ThreadFollow>(comment.ThreadId, comment.CreatedBy) is null))
        {
            Follow(comment, comment.CreatedBy, []);
        }
    }

    private async Task PostedAsync(Change change, List<string> parentFollowers)
    {
        var comment = change.Comment;
        var follows = comment.ParentId is null ? [] : await FollowsAsync(comment);
        Follow(comment, comment.CreatedBy, follows).IsMuted = false;
        Mention(change, follows);
        var kind = comment.ParentId is null ? NotificationKind.Thread : NotificationKind.Reply;
        Tell(Followers(parentFollowers, follows).Except(change.Addressed), kind, change.Entry);
    }

    private async Task EditedAsync(Change change)
    {
        if (change.Addressed.Count > 0)
        {
            Mention(change, await FollowsAsync(change.Comment));
        }
    }

    private async Task StatusChangedAsync(Change change, NotificationKind kind, List<string> parentFollowers) =>
        Tell(Followers(parentFollowers, await FollowsAsync(change.Comment)), kind, change.Entry);

    // A mention reaches somebody who has muted the thread, but leaves it muted.
    private void Mention(Change change, List<ThreadFollow> follows)
    {
        foreach (var userId in change.Addressed)
        {
            Follow(change.Comment, userId, follows);
        }

        Tell(change.Addressed, NotificationKind.Mention, change.Entry);
    }

    private ThreadFollow Follow(Comment comment, string userId, List<ThreadFollow> follows)
    {
        if (follows.Find(follow => follow.UserId == userId) is not { } found)
        {
            found = new ThreadFollow { TenantId = comment.TenantId, ThreadId = comment.ThreadId, UserId = userId };
            tables.Db.Add(found);
            follows.Add(found);
        }

        return found;
    }

    private Task<List<ThreadFollow>> FollowsAsync(Comment comment) =>
        tables.Of<ThreadFollow>().AsTracking().Where(follow => follow.ThreadId == comment.ThreadId).ToListAsync();

    private static IEnumerable<string> Followers(List<string> ofParent, List<ThreadFollow> follows) =>
        ofParent.Union(follows.Select(follow => follow.UserId))
            .Except(follows.Where(follow => follow.IsMuted).Select(follow => follow.UserId));

    private void Tell(IEnumerable<string> userIds, NotificationKind kind, LogEntry entry)
    {
        foreach (var userId in userIds.Where(id => id != entry.ActorId))
        {
            var notification = new Notification
            {
                TenantId = entry.TenantId,
                UserId = userId,
                Kind = kind,
                ActorId = entry.ActorId,
                CommentableType = entry.CommentableType,
                CommentableId = entry.CommentableId,
                CommentId = entry.CommentId,
                CreatedAt = entry.OccurredAt,
            };
            tables.Db.Add(notification);
            foreach (var listener in listeners)
            {
                listener.Added(notification);
            }
        }
    }
}
