using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Comments.Threads;

/// <summary>Finds the tab, filter and page on which a comment is to be seen.</summary>
internal sealed class ThreadLocator(
    CommentTables tables, CommentAccess access, ThreadFinder finder, Links links, Commentables models, IHttpContextAccessor http)
{
    public async Task<string> UrlAsync(CommentUser user, Comment comment, ThreadQuery? preferred, CancellationToken cancellationToken) =>
        $"{await ListUrlAsync(await FindListAsync(user, comment, preferred, cancellationToken), cancellationToken)}#comment-{comment.Id}";

    /// <summary>
    /// Keeps as much of the preferred view as still shows the comment, which the user must be allowed to see.
    /// </summary>
    public async Task<ThreadQuery> FindListAsync(
        CommentUser user, Comment comment, ThreadQuery? preferred, CancellationToken cancellationToken)
    {
        var thread = tables.Comments.Where(c => c.Id == comment.ThreadId);
        var status = await thread.Select(c => c.Status).SingleAsync(cancellationToken);
        var list = await ListHoldingAsync(user, comment, status, preferred, cancellationToken);
        var view = list.Query.FirstPage;
        if (view.Size is { } size)
        {
            var position = await view.Sort.Positions(thread).SingleAsync(cancellationToken);
            view = view with { Page = (await list.Sorted.CountBeforeAsync(position, cancellationToken) / size) + 1 };
        }

        return view;
    }

    /// <summary>The address of a list whose item, if it has one, the user may see.</summary>
    public async Task<string> ListUrlAsync(ThreadQuery view, CancellationToken cancellationToken)
    {
        var page = view.Item is { } item ? await PageOfAsync(item, cancellationToken) : links.Comments;
        return QueryHelpers.AddQueryString(page, ParametersOf(view));
    }

    public IEnumerable<KeyValuePair<string, string?>> ParametersOf(ThreadQuery view)
    {
        // Left unsaid, the remembered checkbox would add threads, and push the comment to another page.
        var overrides = !view.Related && http.HttpContext?.Request.ShowsRelated() == true
            && models.Find(view.Item?.Type)?.Related is not null;
        return overrides ? [.. view.Parameters(), new("related", "false")] : view.Parameters();
    }

    /// <summary>The address of the comments of an item that the user may see.</summary>
    public async Task<string> PageOfAsync(ItemKey item, CancellationToken cancellationToken) => QueryHelpers.AddQueryString(
        links.Local((await access.DescribeAsync(item, cancellationToken)).Url), "tab", "comments");

    private async Task<FilteredThreads> ListHoldingAsync(
        CommentUser user, Comment comment, ThreadStatus? status, ThreadQuery? preferred, CancellationToken cancellationToken)
    {
        var own = new ThreadQuery { Item = ItemKey.Of(comment), Status = status };
        if (preferred is null
            || (preferred.Item is { } item && item != own.Item && !await access.MaySeeAsync(user, item, cancellationToken)))
        {
            return await finder.FindAsync(user, own, cancellationToken);
        }

        preferred = preferred with { Status = preferred.Status is null ? null : status };
        foreach (var view in new[] { preferred, preferred.Unfiltered })
        {
            try
            {
                var list = await finder.FindForPageAsync(user, view, cancellationToken);
                if ((view.Item == own.Item && !view.IsFiltered)
                    || await list.OfAnyStatus.AnyAsync(thread => thread.Id == comment.ThreadId, cancellationToken))
                {
                    return list;
                }
            }
            catch (CommentRefusedException)
            {
                // The comment is saved, so a filter that cannot answer just now must not make the post look refused.
            }
        }

        return await finder.FindAsync(user, own, cancellationToken);
    }
}
