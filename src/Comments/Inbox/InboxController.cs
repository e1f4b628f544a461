using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Inbox;

internal sealed class InboxController(
    CommentTables tables, CommentAccess access, UserInbox inbox, MarkSeen markSeen, Links links) : ModuleController
{
    [HttpGet("inbox")]
    public async Task<IActionResult> Index([FromServices] ReadInbox read) =>
        Page("Inbox/Views/Inbox", await read.RunAsync(Me, InboxQuery.Read(Request.Query), Aborted));

    [HttpGet("inbox/updates")]
    public async Task<IActionResult> State() => ForScript(await inbox.StateAsync(Me, Aborted));

    /// <summary>Marks a notification as read, and those before it in its thread.</summary>
    [HttpPost("inbox/{id:long}/read")]
    public async Task<IActionResult> MarkRead([FromRoute] long id)
    {
        var threadId = await access.WhereVisible(tables.Of<Notification>().Where(n => n.Id == id && n.UserId == Me.Id), Me)
            .Select(n => n.ThreadId).FirstOrDefaultAsync(Aborted) ?? throw CommentRefusedException.NotFound();
        await markSeen.RunAsync(Me, [Sighting.OfNotifications(threadId, id)], Aborted);
        return LocalRedirect($"{links.Inbox}{InboxQuery.Read(Request.Query)}#notification-{id}");
    }

    /// <summary>With <paramref name="upTo"/>, what arrived after the page was drawn stays unread.</summary>
    [HttpPost("inbox/read")]
    public async Task<IActionResult> MarkAllRead(long upTo = long.MaxValue)
    {
        await markSeen.WholeInboxAsync(Me, upTo, Aborted);
        return LocalRedirect(links.Inbox);
    }
}

/// <summary>A view that another feature adds at the foot of the inbox. Its model is the reader.</summary>
internal sealed record InboxSection(string View);
