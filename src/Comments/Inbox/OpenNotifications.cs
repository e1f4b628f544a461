using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>Following a link to a comment reads its thread's notifications. The comments stay new, for the page to show.</summary>
internal sealed class OpenNotifications(CommentTables tables, ThreadReaders readers, MarkSeen markSeen) : IPermalinkListener
{
    public async Task OpenedAsync(CommentUser user, Comment comment, CancellationToken cancellationToken)
    {
        if (!user.HasInbox())
        {
            return;
        }

        // A mention in another comment stays unread, because the page may not show it.
        var otherMentions =
            from reader in readers.In([comment.ThreadId])
            join n in tables.ForIdLookup<Notification>() on reader.UserId equals n.UserId
            where reader.UserId == user.Id && n.ThreadId == comment.ThreadId && n.Id >= reader.UnreadNotificationsFrom
                && n.Kind == NotificationKind.Mention && n.CommentId != comment.Id
            select n.Id;
        var upTo = await otherMentions.ToListAsync(cancellationToken) is [_, ..] ids ? ids.Min() - 1 : long.MaxValue;
        await markSeen.TryRunAsync(user, [Sighting.OfNotifications(comment.ThreadId, upTo)], cancellationToken);
    }
}
