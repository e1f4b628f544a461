using Comments.Core;

namespace Comments.Threads;

/// <summary>The threads in which somebody has notifications, as far as they may see them now.</summary>
internal sealed class UserInbox(CommentTables tables, CommentAccess access)
{
    /// <summary>The badge counts no further, so that a neglected inbox does not slow every page.</summary>
    public const int BadgeLimit = 99;

    /// <summary>The rows with unread notifications, or those with only read ones. They are not yet under the access rule.</summary>
    public IQueryable<ThreadReader> RowsOf(CommentUser user, bool unread)
    {
        // Each condition is the filter of one index.
        var own = tables.Of<ThreadReader>().Where(reader => reader.UserId == user.Id);
        return unread
            ? own.Where(reader => reader.UnreadNotificationsFrom != null)
            : own.Where(reader => reader.UnreadNotificationsFrom == null && reader.LastNotificationId != null);
    }

    public IQueryable<ThreadReader> Unread(CommentUser user) => access.WhereVisible(RowsOf(user, unread: true), user);

    public async Task<InboxState> StateAsync(CommentUser user, CancellationToken cancellationToken)
    {
        var newest = await Unread(user).Select(reader => reader.LastNotificationId).OrderDescending().Take(BadgeLimit + 1)
            .ToListAsync(cancellationToken);
        return new(newest.Count, newest.FirstOrDefault() ?? 0);
    }
}

/// <summary>How many threads have unread notifications, and the newest of those. When it changes, so has the inbox.</summary>
internal sealed record InboxState(int Unread, long Newest);
