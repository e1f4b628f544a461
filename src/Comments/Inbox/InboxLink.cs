using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Inbox;

/// <summary>A link to the inbox with the unread count, for the host's header.</summary>
internal sealed class InboxLink(UserInbox inbox) : Panel
{
    // A page that reports a failure must still be drawn when the failure was the database's, or the module's set-up.
    protected override bool IsWanted(HttpContext http) => http.Response.StatusCode < 500;

    protected override async Task<(string View, object Model)?> LoadAsync(
        HttpContext http, CommentUser user, string? type, object? id) =>
        user.HasInbox() ? ("Inbox/Views/InboxLink", (await inbox.StateAsync(user, http.RequestAborted)).Unread) : null;
}

internal sealed class CommentInboxViewComponent : ViewComponent
{
    public Task<IHtmlContent> InvokeAsync() => Panel.DrawAsync<InboxLink>(ViewContext);
}
