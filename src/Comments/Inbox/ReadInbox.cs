using Comments.Core;
using Comments.Threads;
using Microsoft.AspNetCore.Http;

namespace Comments.Inbox;

/// <summary>One page of somebody's inbox, with a line for each thread.</summary>
internal sealed class ReadInbox(
    UserInbox inbox, CommentTables tables, CommentAccess access, ThreadMarks marks, Authors authors)
{
    private const int PageSize = 30;

    /// <summary>These name the thread's first comment, which is no news.</summary>
    private static readonly NotificationKind[] OfTheThread =
    [
        NotificationKind.Closed, NotificationKind.Reopened, NotificationKind.Replanned, NotificationKind.DueSoon,
        NotificationKind.Overdue,
    ];

    public async Task<InboxPage> RunAsync(CommentUser user, InboxQuery query, CancellationToken cancellationToken)
    {
        var shown = inbox.Of(user).Where(one => (!query.Unread || one.Notification.ReadAt == null)
            && (!query.Mentioned || one.Notification.Kind == NotificationKind.Mention));
        var threads = shown.GroupBy(one => one.ThreadId, one => one.Notification).Select(all => new
        {
            Id = all.Key,
            Latest = all.Max(n => n.Id),
            Unread = all.Count(n => n.ReadAt == null),
            FirstUnreadComment = all.Min(n => n.ReadAt == null && !OfTheThread.Contains(n.Kind) ? (long?)n.CommentId : null),
            UnreadMention = all.Max(n => n.ReadAt == null && n.Kind == NotificationKind.Mention ? (long?)n.Id : null),
        });
        var paging = new Paging(await threads.CountAsync(cancellationToken), PageSize, query.Page);
        var page = await paging.Cut(threads.OrderByDescending(thread => thread.Latest)).ToListAsync(cancellationToken);

        // A mention is what the line tells of, also when replies have followed it.
        var ids = page.ConvertAll(thread => thread.UnreadMention ?? thread.Latest);
        var told = await tables.Of<Notification>().AsNoTracking().Where(n => ids.Contains(n.Id))
            .Join(
                tables.Comments,
                n => n.CommentId,
                c => c.Id,
                (n, c) => new { n, Start = c.Body.Substring(0, Excerpt.ReadLength), c.MentionedHandles })
            .ToDictionaryAsync(one => one.n.Id, cancellationToken);
        var voices = await VoicesAsync(shown, page.ConvertAll(thread => thread.Id), cancellationToken);
        await authors.LoadAsync(
            told.Values.Select(one => one.n.ActorId).Concat(voices.SelectMany(all => all, (_, voice) => voice.ActorId)), cancellationToken);
        await authors.LoadHandlesAsync(
            told.Values.SelectMany(one => BodyMarkup.HandlesIn(one.MentionedHandles)), cancellationToken);
        var lines = page.Zip(ids.Select(id => told[id]), (thread, one) => new InboxLine(
            one.n,
            BodyMarkup.WithNames(Excerpt.Of(one.Start, 140), one.MentionedHandles, authors),
            [.. voices[thread.Id].Where(voice => voice.ActorId != one.n.ActorId)],
            thread.Latest,
            thread.Unread,
            thread.FirstUnreadComment ?? one.n.CommentId)).ToList();
        var parents = lines.ConvertAll(line => ItemKey.Of(line.Notification));
        return new(
            query with { Page = paging.Page },
            lines,
            paging,
            await access.DescribeAsync(parents, cancellationToken),
            await marks.OfItemsAsync(parents, cancellationToken),
            await inbox.StateAsync(user, cancellationToken));
    }

    /// <summary>Whom the reader has heard from in each thread, latest first.</summary>
    private static async Task<ILookup<long, Voice>> VoicesAsync(
        IQueryable<InThread> shown, List<long> threadIds, CancellationToken cancellationToken) =>
        (await shown.Where(one => EF.Parameter(threadIds).Contains(one.ThreadId) && one.Notification.ActorId != "")
            .GroupBy(one => new { one.ThreadId, one.Notification.ActorId }, one => one.Notification)
            .OrderByDescending(all => all.Max(n => n.Id))
            .Select(all => new { all.Key.ThreadId, Voice = new Voice(all.Key.ActorId, all.Max(n => n.CommentId)) })
            .ToListAsync(cancellationToken))
        .ToLookup(one => one.ThreadId, one => one.Voice);
}

internal sealed record InboxQuery(bool Unread, bool Mentioned, int Page)
{
    public override string ToString() => QueryString.Create(new Dictionary<string, string?>
    {
        ["unread"] = Unread ? "true" : null,
        ["mentioned"] = Mentioned ? "true" : null,
        ["page"] = Page > 1 ? $"{Page}" : null,
    }.Where(pair => pair.Value is not null)).ToString();
}

/// <summary>
/// How many threads have unread notifications, and the newest of those. When it changes, so has the inbox.
/// </summary>
internal sealed record InboxState(int Unread, long Newest);

/// <param name="Notification">The one that the line tells of.</param>
/// <param name="Excerpt">Of that one's comment.</param>
/// <param name="Others">Who else the thread's notifications are from, latest first.</param>
/// <param name="LatestId">The thread's latest notification.</param>
/// <param name="Unread">How many of the thread's are unread.</param>
/// <param name="LeadsTo">The comment at which to go on reading.</param>
internal sealed record InboxLine(
    Notification Notification, string Excerpt, List<Voice> Others, long LatestId, int Unread, long LeadsTo);

/// <summary>Somebody whom the reader has heard from in a thread, and the last comment that this was about.</summary>
internal sealed record Voice(string ActorId, long CommentId);

internal sealed record InboxPage(
    InboxQuery Query, List<InboxLine> Lines, Paging Paging, Dictionary<ItemKey, CommentParent> Items,
    Confidential Confidential, InboxState State);
