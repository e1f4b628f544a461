using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Activity;

/// <summary>The log of one item's discussion. Draws nothing for somebody who may not see it.</summary>
internal sealed class CommentActivityViewComponent(
    CurrentUser currentUser, CommentTables tables, CommentAccess access, ReadLog log)
    : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(string type, long id)
    {
        var (model, parent, aborted) = (access.Registered(type), new ParentKey(type, id), HttpContext.RequestAborted);
        if (await currentUser.FindAsync(aborted) is not { } user || !await access.MaySeeAsync(user, parent, aborted))
        {
            return Content("");
        }

        var query = ThreadQuery.Read(Request.Query, parent);
        var page = await log.PageAsync(
            access.Within(tables.Log, user, parent, query.Related), query.Page, parent, aborted);
        return View(ModuleViews.PathOf("Activity/Views/Panel"), new ActivityPanel(page, model.Related, query.Related));
    }
}

internal sealed record ActivityPanel(LogPage Page, RelatedItems? Related, bool WithRelated);
