using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

/// <summary>The discussion of one item. Draws nothing for somebody who may not see it.</summary>
internal sealed class ThreadsPanel(Commentables models, ThreadQueryParser parser, ListThreads listThreads, MarkSeen markSeen) : Panel
{
    protected override async Task<(string View, object Model)?> LoadAsync(
        HttpContext http, CommentUser user, string? type, object? id)
    {
        var query = parser.Read(http.Request.Query, await models.LocateAsync(user, type, id, http.RequestAborted));

        // The script writes the choice into the address, and means what it asks for.
        var isRemembered = http.Request.ShowsRelated() && !http.Request.IsFromScript()
            && !http.Request.Query.ContainsKey("related") && models.Find(type)?.Related is not null;
        query = query with { Related = query.Related || isRemembered };
        if (await listThreads.RunAsync(user, query, http.RequestAborted) is not { } list)
        {
            return null;
        }

        // The script tells which threads come on screen. Without it, all on the page count as seen.
        if (!http.Request.RunsScript() && !http.Request.IsPrefetch()
            && list.Threads.FindAll(thread => thread.HasAnythingUnread) is [_, ..] shown)
        {
            await markSeen.TryRunAsync(user, shown.Select(Sighting.Of), http.RequestAborted);
        }

        return ("Threads/Views/Panel", list);
    }
}

internal sealed class CommentsViewComponent : ViewComponent
{
    public Task<IHtmlContent> InvokeAsync(string type, object id) => Panel.DrawAsync<ThreadsPanel>(ViewContext, type, id);
}
