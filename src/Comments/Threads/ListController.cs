using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Threads;

/// <summary>
/// A controller whose requests come from a list of threads. A plain form is led back to that list, and the script is sent what
/// has changed in it, so that a change takes one round trip.
/// </summary>
internal abstract class ListController : ModuleController
{
    /// <summary>As many as the largest page has.</summary>
    public const int MostSelected = 100;

    protected ThreadLocator Locator => HttpContext.RequestServices.GetRequiredService<ThreadLocator>();

    protected ThreadQueryParser Parser => HttpContext.RequestServices.GetRequiredService<ThreadQueryParser>();

    /// <summary>The page whose script has posted, if it said.</summary>
    private PageAddress? PostedAddress =>
        PostedForm.Of(HttpContext)["address"] is [{ } address] && Url.IsLocalUrl(address) ? PageAddress.Parse(address) : null;

    /// <summary>The list that the form was posted from, if it said.</summary>
    protected async Task<ThreadQuery?> PostedViewAsync() =>
        Request.HasFormContentType && Request.Form["view"] is [{ Length: > 0 } view, ..]
            ? await ListAsync(new QueryCollection(QueryHelpers.ParseQuery(view)))
            : null;

    /// <summary>The list that some parameters name, away from its item's page.</summary>
    protected Task<ThreadQuery> ListAsync(IQueryCollection parameters) =>
        Parser.ReadWithItemAsync(parameters, Models, Me, Aborted);

    /// <summary>Leads back to the list that a form was posted from, or to all threads.</summary>
    protected async Task<IActionResult> BackToListAsync(CommentAccess access, string? notice, long[]? refused = null)
    {
        if (Request.IsFromScript())
        {
            return await AnswerAsync(new(notice) { Refused = refused }, PostedAddress is null ? null : await PostedViewAsync());
        }

        var view = await PostedViewAsync() ?? new();
        var isShown = view.Item is not { } item || await access.MaySeeAsync(Me, item, Aborted);
        return RedirectWith(notice, await Locator.ListUrlAsync(isShown ? view : new(), Aborted));
    }

    /// <summary>Shows a comment that has just changed. The script redraws its thread where it stands.</summary>
    protected async Task<IActionResult> ShowAsync(Written written)
    {
        var (comment, view) = (written.Comment, await PostedViewAsync());
        return Request.IsFromScript()
            ? await AnswerAsync(new(written.Notice, comment.Id, comment.ThreadId), view is null ? null : view with { Thread = comment.ThreadId })
            : RedirectWith(written.Notice, await Locator.UrlAsync(Me, comment, view, Aborted));
    }

    /// <summary>Shows a new thread in its place in the list, which may take another filter or page.</summary>
    protected async Task<IActionResult> ShowNewThreadAsync(Written written)
    {
        if (!Request.IsFromScript() || PostedAddress is not { } address || await PostedViewAsync() is not { } view)
        {
            return await ShowAsync(written);
        }

        var comment = written.Comment;
        var holding = await Locator.FindListAsync(Me, comment, view, Aborted) with { Item = view.Item };

        // The shared thread is still to be answered, so it stays in view.
        if (comment.AboutId is { } about && holding.ToView(Models) != view.ToView(Models))
        {
            return await AnswerAsync(new(written.Notice, about, about), view with { Thread = about });
        }

        var moved = address.With([.. address.ParametersExcept(Parser.OwnNames(view)), .. Locator.ParametersOf(holding)]);
        return await AnswerAsync(new(written.Notice, comment.Id, comment.ThreadId) { Address = moved }, holding);
    }

    /// <summary>Sends the list along if the script has asked for it, and may still see it.</summary>
    private async Task<IActionResult> AnswerAsync(ChangeAnswer answer, ThreadQuery? query)
    {
        var listThreads = HttpContext.RequestServices.GetRequiredService<ListThreads>();
        if (query is null || PostedAddress is not { } address || PostedForm.Of(HttpContext)["draw"] != "true"
            || await listThreads.RunAsync(Me, query, Aborted) is not { } list)
        {
            return ForScript(answer);
        }

        HttpContext.Features.Set(answer.Address is { } moved ? PageAddress.Parse(moved) : address);
        return PartialView(ModuleViews.PathOf("Threads/Views/_Answer"), (answer, list));
    }

    private LocalRedirectResult RedirectWith(string? notice, string url)
    {
        if (notice is not null)
        {
            TempData[NoticeKey] = notice;
        }

        return LocalRedirect(url);
    }
}

/// <summary>What the script is told of a change that has been saved.</summary>
/// <param name="Notice">What the user should know.</param>
/// <param name="Id">The comment to show.</param>
/// <param name="ThreadId">Its thread.</param>
internal sealed record ChangeAnswer(string? Notice, long? Id = null, long? ThreadId = null)
{
    /// <summary>For a new thread, the address of the list that has it.</summary>
    public string? Address { get; init; }

    /// <summary>Of several threads, those that were not changed.</summary>
    public long[]? Refused { get; init; }
}
