using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Threads;

/// <summary>A controller whose requests come from a list of threads, and may lead back to it.</summary>
internal abstract class ListController : ModuleController
{
    /// <summary>As many as the largest page has.</summary>
    public const int MostSelected = 100;

    protected ThreadLocator Locator => HttpContext.RequestServices.GetRequiredService<ThreadLocator>();

    protected ThreadQueryParser Parser => HttpContext.RequestServices.GetRequiredService<ThreadQueryParser>();

    /// <summary>The list that the form was posted from, if it said.</summary>
    protected async Task<ThreadQuery?> PostedViewAsync() =>
        Request.HasFormContentType && Request.Form["view"] is [{ Length: > 0 } view, ..]
            ? await ListAsync(new QueryCollection(QueryHelpers.ParseQuery(view)))
            : null;

    /// <summary>The list that some parameters name, away from its item's page.</summary>
    protected Task<ThreadQuery> ListAsync(IQueryCollection parameters) =>
        Parser.ReadWithItemAsync(parameters, Models, Me, Aborted);

    /// <summary>Leads back to the list that a form was posted from, or to all threads.</summary>
    protected async Task<IActionResult> BackToListAsync(CommentAccess access, string? notice)
    {
        if (Request.IsFromScript())
        {
            return ForScript(new { notice });
        }

        var view = await PostedViewAsync() ?? new();
        var isShown = view.Item is not { } item || await access.MaySeeAsync(Me, item, Aborted);
        TempData[NoticeKey] = notice;
        return LocalRedirect(await Locator.ListUrlAsync(isShown ? view : new(), Aborted));
    }

    /// <summary>Leads to a comment that has just changed.</summary>
    protected async Task<IActionResult> ShowAsync(Written written)
    {
        var url = await Locator.UrlAsync(Me, written.Comment, await PostedViewAsync(), Aborted);
        if (Request.IsFromScript())
        {
            return ForScript(new { written.Comment.Id, written.Comment.ThreadId, url, written.Notice });
        }

        if (written.Notice is { } notice)
        {
            TempData[NoticeKey] = notice;
        }

        return LocalRedirect(url);
    }
}
