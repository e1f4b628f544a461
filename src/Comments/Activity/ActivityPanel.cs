using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Activity;

/// <summary>The log of one item and its discussion. Draws nothing for somebody who may not see it.</summary>
internal sealed class ActivityPanel(
    Commentables models, CommentTables tables, CommentAccess access, ThreadQueryParser parser, ReadLog log) : Panel
{
    protected override async Task<(string View, object Model)?> LoadAsync(
        HttpContext http, CommentUser user, string? type, object? id)
    {
        var item = await models.LocateAsync(user, type, id, http.RequestAborted);
        if (!await access.MaySeeAsync(user, item, http.RequestAborted))
        {
            return null;
        }

        var query = parser.Read(http.Request.Query, item);
        var scope = LogScope.OfItem(tables, models, access, user, item, query.Related);
        var page = await log.PageAsync(scope, LogFilter.None, query.Page, http.RequestAborted);
        return ("Activity/Views/Panel", new ItemActivity(page, models.Registered(type).Related, query.Related));
    }
}

internal sealed record ItemActivity(LogPage Page, RelatedKind? Related, bool WithRelated);

internal sealed class CommentActivityViewComponent : ViewComponent
{
    public Task<IHtmlContent> InvokeAsync(string type, object id) =>
        Panel.DrawAsync<ActivityPanel>(ViewContext, type, id);
}
