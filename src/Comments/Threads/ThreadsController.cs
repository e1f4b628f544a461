using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class ThreadsController(ListThreads listThreads, CommentAccess access) : ListController
{
    [HttpGet("comments")]
    [OpenToAnonymous]
    public async Task<IActionResult> Index() =>
        Page("Threads/Views/All", await listThreads.RunAsync(Me, ThreadQuery.Read(Request.Query, parent: null), Aborted));

    /// <summary>Only the signed-in get this far, so a link here has an anonymous reader sign in and come back.</summary>
    [HttpGet("comments/sign-in")]
    public async Task<IActionResult> BackFromSignIn()
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Parent, Aborted);
        return LocalRedirect(await Locator.ListUrlAsync(query, Aborted));
    }

    [HttpGet("comments/{id:long}")]
    [OpenToAnonymous]
    public async Task<IActionResult> Permalink(long id, [FromServices] IEnumerable<IVisitListener> listeners)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        foreach (var listener in listeners)
        {
            await listener.VisitedAsync(Me, comment, Aborted);
        }

        return LocalRedirect(await Locator.UrlAsync(Me, comment, preferred: null, Aborted));
    }
}
