using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Comments.Threads;

/// <summary>Finds the tab, filter and page on which a comment is to be seen.</summary>
internal sealed class ThreadLocator(
    CommentTables tables, CommentAccess access, ThreadFinder finder, ResolveQuery resolve, Links links,
    Commentables models, IHttpContextAccessor http, TimeProvider clock)
{
    /// <summary>
    /// Keeps as much of the preferred view as still shows the comment, which the user must be allowed to see.
    /// </summary>
    public async Task<string> UrlAsync(
        CommentUser user, Comment comment, ThreadQuery? preferred, CancellationToken cancellationToken)
    {
        var threadId = comment.ThreadId;
        var thread = await tables.Comments.AsNoTracking().SingleAsync(c => c.Id == threadId, cancellationToken);
        var isShown = preferred is not null && (preferred.Item is not { } item || item == ItemKey.Of(thread)
            || await access.MaySeeAsync(user, item, cancellationToken));
        preferred = isShown ? await resolve.ForPageAsync(user, preferred!, clock.Now(), cancellationToken) : null;
        var view = await ViewHoldingAsync(user, thread, preferred, cancellationToken);
        if (view.Status is not null)
        {
            view = view with { Status = thread.Status };
        }

        var listed = ThreadFinder.WithStatus(finder.OfAnyStatus(tables.Comments, user, view, clock.Now()), view.Status);
        var page = view.Size is { } size
            ? (await view.Sort.Before(listed, thread).CountAsync(cancellationToken) / size) + 1
            : 1;
        return $"{await ListUrlAsync(view with { Page = page }, cancellationToken)}#comment-{comment.Id}";
    }

    /// <summary>The address of a list whose parent, if it has one, the user may see.</summary>
    public async Task<string> ListUrlAsync(ThreadQuery view, CancellationToken cancellationToken)
    {
        var page = view.Item is { } parent ? await PageOfAsync(parent, cancellationToken) : links.Comments;

        // Left unsaid, the remembered checkbox would add threads, and push the comment to another page.
        var overrides = !view.Related && http.HttpContext?.Request.ShowsRelated() == true
            && models.Find(view.Item?.Type)?.Related is not null;
        return QueryHelpers.AddQueryString(
            page, overrides ? [.. view.Parameters(), new("related", "false")] : view.Parameters());
    }

    /// <summary>The address of the comments of an item that the user may see.</summary>
    public async Task<string> PageOfAsync(ItemKey item, CancellationToken cancellationToken) => QueryHelpers.AddQueryString(
        links.Local((await access.DescribeAsync(item, cancellationToken)).Url), "tab", "comments");

    private async Task<ThreadQuery> ViewHoldingAsync(
        CommentUser user, Comment thread, ThreadQuery? preferred, CancellationToken cancellationToken)
    {
        var own = new ThreadQuery { Item = ItemKey.Of(thread) };
        if (preferred is null || (preferred.Item == own.Item && !preferred.IsNarrowed))
        {
            return preferred ?? own;
        }

        foreach (var view in new[] { preferred, preferred.Widened })
        {
            var listed = finder.OfAnyStatus(tables.Comments, user, view, clock.Now());
            if (await listed.AnyAsync(t => t.Id == thread.Id, cancellationToken))
            {
                return view;
            }
        }

        return own;
    }
}
