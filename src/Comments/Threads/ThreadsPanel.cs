using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

/// <summary>The discussion of one item. Draws nothing for somebody who may not see it.</summary>
internal sealed class ThreadsPanel(Commentables models, ListThreads listThreads) : Panel
{
    protected override async Task<(string View, object Model)?> LoadAsync(
        HttpContext http, CommentUser user, string? type, object? id)
    {
        var query = ThreadQuery.Read(http.Request.Query, await models.LocateAsync(user, type, id, http.RequestAborted));
        return await listThreads.RunAsync(user, query, http.RequestAborted) is { } list
            ? ("Threads/Views/Panel", list)
            : null;
    }
}

internal sealed class CommentsViewComponent : ViewComponent
{
    public Task<IHtmlContent> InvokeAsync(string type, object id) => Panel.DrawAsync<ThreadsPanel>(ViewContext, type, id);
}
