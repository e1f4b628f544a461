using Comments.Core;

namespace Comments.Threads;

/// <summary>Following a link to a comment reads its thread's notifications. The comments stay new, for the page to show.</summary>
internal sealed class OpenNotifications(ThreadReaders readers, Authors authors, MarkSeen markSeen)
{
    /// <summary>A mention in another comment stays unread, because the page may not show it.</summary>
    public async Task RunAsync(CommentUser user, Comment comment, CancellationToken cancellationToken)
    {
        var upTo = long.MaxValue;
        var unreadMentionId = await readers.In([comment.ThreadId])
            .Where(reader => reader.UserId == user.Id && reader.LastMentionId >= reader.UnreadNotificationsFrom)
            .Select(reader => reader.LastMentionId).SingleOrDefaultAsync(cancellationToken);
        if (unreadMentionId is not null && !await MentionsAsync(comment, user, cancellationToken))
        {
            upTo = unreadMentionId.Value - 1;
        }

        await markSeen.TryRunAsync(user, [Sighting.OfNotifications(comment.ThreadId, upTo)], cancellationToken);
    }

    private async Task<bool> MentionsAsync(Comment comment, CommentUser user, CancellationToken cancellationToken)
    {
        var handles = BodyMarkup.HandlesIn(comment.MentionedHandles).ToList();
        await authors.LoadHandlesAsync(handles, cancellationToken);
        return handles.Exists(handle => authors.WithHandle(handle)?.Id == user.Id);
    }
}
