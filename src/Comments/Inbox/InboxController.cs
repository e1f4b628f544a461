using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Inbox;

internal sealed class InboxController(UserInbox inbox, ReadInbox read, Links links) : ModuleController
{
    [HttpGet("inbox")]
    public async Task<IActionResult> Index([FromQuery] bool unread, [FromQuery] bool mentioned, [FromQuery] int page) =>
        Page("Inbox/Views/Inbox", await read.RunAsync(Me, new(unread, mentioned, page), Aborted));

    [HttpGet("inbox/updates")]
    public async Task<IActionResult> State() => ForScript(await inbox.StateAsync(Me, Aborted));

    /// <summary>Marks a notification as read, and those before it in its thread.</summary>
    [HttpPost("inbox/{id:long}/read")]
    public async Task<IActionResult> MarkRead([FromRoute] long id, bool unread, bool mentioned, int page)
    {
        var threadId = await inbox.Of(Me).Where(one => one.Notification.Id == id).Select(one => (long?)one.ThreadId)
            .FirstOrDefaultAsync(Aborted) ?? throw CommentRefusedException.NotFound();
        await inbox.MarkReadAsync(inbox.Of(Me).Where(one => one.ThreadId == threadId && one.Notification.Id <= id), Aborted);
        return LocalRedirect($"{links.Inbox}{new InboxQuery(unread, mentioned, page)}#notification-{id}");
    }

    /// <summary>With <paramref name="upTo"/>, what arrived after the page was drawn stays unread.</summary>
    [HttpPost("inbox/read")]
    public async Task<IActionResult> MarkAllRead(long upTo = long.MaxValue)
    {
        await inbox.MarkReadAsync(inbox.Of(Me).Where(one => one.Notification.Id <= upTo), Aborted);
        return LocalRedirect(links.Inbox);
    }
}

/// <summary>A view that another feature adds at the foot of the inbox. Its model is the reader.</summary>
internal sealed record InboxSection(string View);
