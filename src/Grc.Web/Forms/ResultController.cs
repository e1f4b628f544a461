using Grc.Web.Accounts;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Forms;

/// <summary>Shows the page that a form answered with, such as new recovery codes, to the sign-in that sent it.</summary>
[Authorize]
[ResponseCache(NoStore = true, Location = ResponseCacheLocation.None)]
internal sealed class ResultController(SubmissionStore store, Visitor visitor) : Controller
{
    private const string Path = "/account/result";

    private static readonly MessagePage Gone = new(
        "This page is no longer shown",
        $"New links and codes are shown for {FormSubmission.LifetimeMinutes} minutes, and only where they were made. "
            + "Opening this page has changed nothing.",
        "~/",
        "Go to the start page");

    public static string PathFor(SubmissionKey key) => $"{Path}?form={key.FormHash}";

    [HttpGet(Path)]
    public async Task<IActionResult> Show(string? form, CancellationToken cancellationToken) =>
        SubmissionKey.For(HttpContext, form ?? "") is { } key
        && await store.WaitForAsync(key, cancellationToken) is { Outcome: { } encrypted }
        && key.Decrypt(encrypted) is { Page: { } page } outcome
        && MaySee(outcome)
            ? Content(page, "text/html; charset=utf-8")
            : Gone.Show(this, StatusCodes.Status404NotFound);

    private bool MaySee(FormOutcome outcome) => outcome.BelongsTo(visitor)
        && (outcome.MemberId is null || visitor.Account!.Memberships.Exists(
            one => one.MemberId == outcome.MemberId && one.Role == outcome.Role && !one.NeedsNewSignIn));
}
