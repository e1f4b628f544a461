using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

/// <summary>The discussion of one item. Draws nothing for somebody who may not see it.</summary>
internal sealed class CommentsViewComponent(
    CurrentUser currentUser, CommentAccess access, ListThreads listThreads) : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(string type, long id)
    {
        var query = ThreadQuery.Read(Request.Query, new ParentKey(access.Registered(type).Type, id));
        return await currentUser.FindAsync(HttpContext.RequestAborted) is { } user
            && await listThreads.RunAsync(user, query, HttpContext.RequestAborted) is { } list
            ? View(ModuleViews.PathOf("Threads/Views/Panel"), list)
            : Content("");
    }
}
