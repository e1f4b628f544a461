using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Inbox;

internal sealed class InboxController(
    UserInbox inbox, CommentTables tables, CommentAccess access, ThreadMarks marks, Authors authors, Links links)
    : ModuleController
{
    private const int PageSize = 30;

    [HttpGet("inbox")]
    public async Task<IActionResult> Index([FromQuery] int page)
    {
        var paging = new Paging(await inbox.Of(Me).CountAsync(Aborted), PageSize, page);
        var items = await paging.Cut(inbox.Of(Me).OrderByDescending(notification => notification.Id))
            .Join(
                tables.Comments,
                n => n.CommentId,
                c => c.Id,
                (n, c) => new InboxItem(n, c.Body.Substring(0, Excerpt.ReadLength)))
            .AsNoTracking()
            .ToListAsync(Aborted);
        await authors.LoadAsync(items.Select(item => item.Notification.ActorId), Aborted);
        return Page("Inbox/Views/Inbox", new InboxPage(
            [.. items.OrderByDescending(item => item.Notification.Id)],
            paging,
            await access.DescribeAsync(items.Select(item => ParentKey.Of(item.Notification)), Aborted),
            await marks.OfItemsAsync(items.Select(item => ParentKey.Of(item.Notification)), Aborted),
            await inbox.CountUnreadAsync(Me, Aborted)));
    }

    [HttpPost("inbox/{id:long}/read")]
    public async Task<IActionResult> MarkRead([FromRoute] long id, int page)
    {
        var one = inbox.Of(Me).Where(notification => notification.Id == id);
        if (!await one.AnyAsync(Aborted))
        {
            throw CommentRefusedException.NotFound();
        }

        await inbox.MarkReadAsync(one, Aborted);
        return LocalRedirect($"{links.Inbox}{(page > 1 ? $"?page={page}" : "")}#notification-{id}");
    }

    /// <summary>With <paramref name="upTo"/>, what arrived after the page was drawn stays unread.</summary>
    [HttpPost("inbox/read")]
    public async Task<IActionResult> MarkAllRead(long upTo = long.MaxValue)
    {
        await inbox.MarkReadAsync(inbox.Of(Me).Where(notification => notification.Id <= upTo), Aborted);
        return LocalRedirect(links.Inbox);
    }
}

internal sealed record InboxItem(Notification Notification, string BodyStart);

internal sealed record InboxPage(
    List<InboxItem> Items, Paging Paging, Dictionary<ParentKey, CommentParent> Parents, Confidential Confidential,
    int Unread);

/// <summary>A view that another feature adds at the foot of the inbox. Its model is the reader.</summary>
internal sealed record InboxSection(string View);
