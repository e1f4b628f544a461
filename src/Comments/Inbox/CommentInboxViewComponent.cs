using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Inbox;

/// <summary>A link to the inbox with the unread count, for the host's header.</summary>
internal sealed class CommentInboxViewComponent(CurrentUser currentUser, UserInbox inbox) : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync()
    {
        // A page that reports a failure must still be drawn when the failure was the database's.
        return HttpContext.Response.StatusCode < 500
            && await currentUser.FindAsync(HttpContext.RequestAborted) is { } user
            ? View(
                ModuleViews.PathOf("Inbox/Views/InboxLink"), await inbox.CountUnreadAsync(user, HttpContext.RequestAborted))
            : Content("");
    }
}
