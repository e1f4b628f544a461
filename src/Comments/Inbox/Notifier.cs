using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>
/// Adds follows and notifications to a change's own transaction. Followers' access is checked when a notification is
/// shown or mailed, which keeps the lock short however many there are.
/// </summary>
internal sealed class Notifier(
    CommentTables tables, ItemFollowers followers, UserInbox inbox, NewNotifications notifications)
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

        var itemFollowers = await followers.OfAsync(intent.Item, cancellationToken);

        // A script has shown its owner nothing.
        var mayClear = intent is { IsInAThread: true, User.Token: null }
            && await inbox.Waiting(intent.User, intent.Item, withRelated: false).AnyAsync(cancellationToken);
        return async change =>
        {
            await (change.Entry.Event switch
            {
                LogEvent.CommentCreated => PostedAsync(change, itemFollowers),
                LogEvent.CommentClosed => StatusChangedAsync(change, NotificationKind.Closed, itemFollowers),
                LogEvent.CommentReopened => StatusChangedAsync(change, NotificationKind.Reopened, itemFollowers),
                LogEvent.CommentAssigned => AssignedAsync(change, itemFollowers),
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

    private async Task PostedAsync(Change change, List<string> itemFollowers)
    {
        var comment = change.Comment;
        var follows = comment.ParentId is null ? [] : await FollowsAsync(comment);
        Follow(comment, comment.CreatedBy, follows).IsMuted = false;
        Mention(change, follows);
        var kind = comment.ParentId is null ? NotificationKind.Thread : NotificationKind.Reply;
        Tell(Followers(itemFollowers, follows).Except(change.Addressed), kind, change);
    }

    private async Task EditedAsync(Change change)
    {
        if (change.Addressed.Count > 0)
        {
            Mention(change, await FollowsAsync(change.Comment));
        }
    }

    private async Task StatusChangedAsync(Change change, NotificationKind kind, List<string> itemFollowers) =>
        Tell(Followers(itemFollowers, await FollowsAsync(change.Comment)), kind, change);

    // The old and the new assignee are told even if they have muted the thread, and nobody is told twice of one post.
    private async Task AssignedAsync(Change change, List<string> itemFollowers)
    {
        var (thread, former) = (change.Comment, change.FormerAssigneeId);
        await FollowsAsync(thread);
        var follows = tables.Db.Set<ThreadFollow>().Local.ToList();
        if (thread.AssigneeId is { } assignee && assignee != former)
        {
            Follow(thread, assignee, follows).IsMuted = false;
        }

        var told = notifications.Pending.ToLookup(notification => notification.UserId);
        var concerned = Followers(itemFollowers, follows).Union(new[] { thread.AssigneeId, former }.OfType<string>());
        foreach (var userId in concerned)
        {
            var kind = (userId == thread.AssigneeId, userId == former) switch
            {
                (true, false) => NotificationKind.Assigned,
                (false, true) => NotificationKind.Unassigned,
                _ => NotificationKind.Replanned,
            };
            if (told[userId].FirstOrDefault() is not { } ofPost || (ofPost.IsPersonal() && kind == NotificationKind.Assigned))
            {
                Tell([userId], kind, change);
            }
            else if (!ofPost.IsPersonal() && kind != NotificationKind.Replanned)
            {
                ofPost.Kind = kind;
            }
        }
    }

    // A mention reaches somebody who has muted the thread, but leaves it muted.
    private void Mention(Change change, List<ThreadFollow> follows)
    {
        foreach (var userId in change.Addressed)
        {
            Follow(change.Comment, userId, follows);
        }

        Tell(change.Addressed, NotificationKind.Mention, change);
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

    private static IEnumerable<string> Followers(List<string> ofItem, List<ThreadFollow> follows) =>
        ofItem.Union(follows.Select(follow => follow.UserId))
            .Except(follows.Where(follow => follow.IsMuted).Select(follow => follow.UserId));

    private void Tell(IEnumerable<string> userIds, NotificationKind kind, Change change)
    {
        foreach (var userId in userIds.Where(id => id != change.Entry.ActorId))
        {
            notifications.Add(userId, kind, change.Comment, change.Entry.ActorId, change.Entry.OccurredAt);
        }
    }
}
