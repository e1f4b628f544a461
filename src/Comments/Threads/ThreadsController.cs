using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class ThreadsController(ListThreads listThreads, CommentAccess access) : ListController
{
    [HttpGet("comments")]
    [OpenToAnonymous]
    public async Task<IActionResult> Index([FromServices] ThreadPeople people)
    {
        var list = (await listThreads.RunAsync(Me, Parser.Read(Request.Query, item: null), Aborted))!;

        // The script asks for them all when the Filter menu is opened.
        if (list.People is not null && !Request.RunsScript())
        {
            list = list with { People = await people.FindAsync(Me, list.Query, inLatest: 2000, list.People, Aborted) };
        }

        return Page("Threads/Views/All", list);
    }

    /// <summary>Only the signed-in get this far, so a link here has an anonymous reader sign in and come back.</summary>
    [HttpGet("comments/sign-in")]
    public async Task<IActionResult> BackFromSignIn()
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Item, Aborted);
        return LocalRedirect(await Locator.ListUrlAsync(query, Aborted));
    }

    /// <summary>Where "Show more" leads.</summary>
    [HttpGet("comments/{id:long}/text")]
    [OpenToAnonymous]
    public async Task<IActionResult> WholeText(long id, [FromServices] Authors authors)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        await authors.LoadHandlesAsync(BodyMarkup.HandlesIn(comment.MentionedHandles), Aborted);
        var terms = Searching.Terms(Parser.Read(Request.Query, item: null).ValueOf(ThreadFilters.Search));
        var text = new BodyMarkup(comment.Body, comment.MentionedHandles, terms, authors);
        return Page("Threads/Views/Text", new TextPage(comment, await authors.FindAsync(comment.CreatedBy, Aborted), text));
    }

    [HttpGet("comments/{id:long}")]
    [OpenToAnonymous]
    public async Task<IActionResult> Permalink(long id, [FromServices] IEnumerable<IPermalinkListener> listeners)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        foreach (var listener in Request.IsPrefetch() ? [] : listeners)
        {
            await listener.OpenedAsync(Me, comment, Aborted);
        }

        return LocalRedirect(await Locator.UrlAsync(Me, comment, preferred: null, Aborted));
    }
}

internal sealed record TextPage(Comment Comment, Author Author, BodyMarkup Text);
