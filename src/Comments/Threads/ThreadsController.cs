using Comments.Core;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class ThreadsController(ListThreads listThreads, CommentAccess access) : ListController
{
    [HttpGet("comments")]
    public async Task<IActionResult> Index() =>
        Page("Threads/Views/All", await listThreads.RunAsync(Me, ThreadQuery.Read(Request.Query, parent: null), Aborted));

    [HttpGet("comments/{id:long}")]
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
