using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>One page of somebody's inbox, with a line for each thread.</summary>
internal sealed class ReadInbox(
    UserInbox inbox, CommentTables tables, CommentAccess access, ThreadMarks marks, Authors authors)
{
    private const int PageSize = 30;

    /// <summary>These point at the thread's first comment, so they do not say where to go on reading.</summary>
    private static readonly NotificationKind[] AboutWholeThread =
    [
        NotificationKind.Closed, NotificationKind.Reopened, NotificationKind.Replanned, NotificationKind.DueSoon,
        NotificationKind.Overdue,
    ];

    public async Task<InboxPage> RunAsync(CommentUser user, InboxQuery query, CancellationToken cancellationToken)
    {
        var (paging, page) = await FindPageAsync(user, query, cancellationToken);
        var byThread = await NotificationsAsync(user, query, page, cancellationToken);

        // A line shows an unread mention, also when replies have followed it.
        var shown = page.ConvertAll(thread =>
            byThread[thread.Id].FirstOrDefault(n => n.Id >= thread.UnreadFrom && n.Kind == NotificationKind.Mention)
            ?? byThread[thread.Id].First());
        var commentIds = shown.Select(n => n.CommentId).Union(page.Select(thread => thread.Id)).ToList();
        var comments = await tables.ForIdLookup<Comment>().Where(comment => EF.Parameter(commentIds).Contains(comment.Id))
            .Select(comment => new { comment.Id, Start = comment.Body.Substring(0, Excerpt.ReadLength), comment.MentionedHandles })
            .ToDictionaryAsync(comment => comment.Id, cancellationToken);
        await authors.LoadAsync(byThread.SelectMany(all => all, (_, n) => n.ActorId), cancellationToken);
        await authors.LoadHandlesAsync(
            comments.Values.SelectMany(comment => BodyMarkup.HandlesIn(comment.MentionedHandles)), cancellationToken);

        var lines = page.Zip(shown, (thread, notification) =>
        {
            var (all, comment, primary) = (byThread[thread.Id], comments[notification.CommentId], comments[thread.Id]);
            var unread = all.Where(n => n.Id >= thread.UnreadFrom).ToList();
            return new InboxLine(
                notification,
                BodyMarkup.WithNames(Excerpt.FirstLine(primary.Start, 140), primary.MentionedHandles, authors),
                BodyMarkup.WithNames(Excerpt.Of(comment.Start, 140), comment.MentionedHandles, authors),
                [.. all.Where(n => n.ActorId != "" && n.ActorId != notification.ActorId)
                    .GroupBy(n => n.ActorId, (actorId, theirs) => new OtherActor(actorId, theirs.Max(n => n.CommentId)))],
                thread.LatestId,
                unread.Count,
                unread.Where(n => !AboutWholeThread.Contains(n.Kind)).Min(n => (long?)n.CommentId) ?? notification.CommentId);
        }).ToList();
        var items = shown.ConvertAll(ItemKey.Of);
        return new(
            query with { Page = paging.Page },
            lines,
            paging,
            await access.DescribeAsync(items, cancellationToken),
            await marks.OfItemsAsync(items, cancellationToken),
            await inbox.StateAsync(user, cancellationToken));
    }

    private async Task<(Paging, List<InboxThread>)> FindPageAsync(
        CommentUser user, InboxQuery query, CancellationToken cancellationToken)
    {
        var threads = ThreadsOf(inbox.RowsOf(user, unread: true), user, query);
        if (!query.Unread)
        {
            threads = threads.Concat(ThreadsOf(inbox.RowsOf(user, unread: false), user, query));
        }

        var paging = new Paging(await threads.CountAsync(cancellationToken), PageSize, query.Page);
        if (query.After is { } after)
        {
            paging = paging.StartingAt(await threads.CountAsync(thread => thread.LatestId >= after, cancellationToken));
        }
        else if (query.Before is { } before)
        {
            paging = paging.EndingAt(await threads.CountAsync(thread => thread.LatestId > before, cancellationToken));
        }

        var page = await paging.Cut(threads.OrderByDescending(thread => thread.LatestId)).ToListAsync(cancellationToken);
        return (page is [] ? paging : paging.Between($"{page[0].LatestId}", $"{page[^1].LatestId}"), page);
    }

    private IQueryable<InboxThread> ThreadsOf(IQueryable<ThreadReader> rows, CommentUser user, InboxQuery query)
    {
        rows = access.Within(rows, user, item: null, withRelated: false);
        if (!query.Mentioned)
        {
            return rows.Select(r =>
                new InboxThread { Id = r.ThreadId, LatestId = r.LastNotificationId!.Value, UnreadFrom = r.UnreadNotificationsFrom });
        }

        return rows.Where(r => r.LastMentionId >= (query.Unread ? r.UnreadNotificationsFrom : 0))
            .Select(r => new InboxThread { Id = r.ThreadId, LatestId = r.LastMentionId!.Value, UnreadFrom = r.UnreadNotificationsFrom });
    }

    /// <summary>Those that pass the filters, latest first.</summary>
    private async Task<ILookup<long, Notification>> NotificationsAsync(
        CommentUser user, InboxQuery query, List<InboxThread> page, CancellationToken cancellationToken)
    {
        var unreadFrom = page.ToDictionary(thread => thread.Id, thread => thread.UnreadFrom);
        var threadIds = unreadFrom.Keys.ToList();
        var all = await tables.Of<Notification>().AsNoTracking()
            .Where(n => EF.Parameter(threadIds).Contains(n.ThreadId!.Value) && n.UserId == user.Id)
            .ToListAsync(cancellationToken);
        return all
            .Where(n => (!query.Unread || n.Id >= unreadFrom[n.ThreadId!.Value])
                && (!query.Mentioned || n.Kind == NotificationKind.Mention))
            .OrderByDescending(n => n.Id).ToLookup(n => n.ThreadId!.Value);
    }

    private sealed class InboxThread
    {
        public required long Id { get; init; }

        public required long LatestId { get; init; }

        public required long? UnreadFrom { get; init; }
    }
}

/// <param name="Notification">The one that the line shows.</param>
/// <param name="Title">The thread's first line.</param>
/// <param name="Excerpt">Of that one's comment.</param>
/// <param name="Others">Who else the thread's notifications are from, latest first.</param>
/// <param name="LatestId">The thread's latest notification.</param>
/// <param name="Unread">How many of the thread's are unread.</param>
/// <param name="LeadsTo">The comment at which to go on reading.</param>
internal sealed record InboxLine(
    Notification Notification, string Title, string Excerpt, List<OtherActor> Others, long LatestId, int Unread, long LeadsTo);

/// <summary>Somebody whom the reader has heard from in a thread, and the last comment that this was about.</summary>
internal sealed record OtherActor(string ActorId, long CommentId);

internal sealed record InboxPage(
    InboxQuery Query, List<InboxLine> Lines, Paging Paging, Dictionary<ItemKey, CommentParent> Items,
    Confidential Confidential, InboxState State);
