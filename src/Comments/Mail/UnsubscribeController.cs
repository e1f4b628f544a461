using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Mail;

/// <summary>
/// One-click unsubscribe (RFC 8058). A mail provider posts here by itself, with no cookie and no form token.
/// </summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
[ResponseCache(NoStore = true, Location = ResponseCacheLocation.None)]
internal sealed class UnsubscribeController(
    Unsubscribing unsubscribing, CommentTables tables, ICommentHost host, TenantLock tenantLock) : Controller
{
    /// <summary>Only shows a confirmation form, because scanners open every link in a message.</summary>
    [HttpGet(Unsubscribing.Path)]
    public async Task<IActionResult> Ask([FromQuery] string? token) =>
        Show(await unsubscribing.FindAsync(token, HttpContext.RequestAborted) is null ? null : false);

    [HttpPost(Unsubscribing.Path)]
    public async Task<IActionResult> Stop([FromQuery] string? token)
    {
        if (await unsubscribing.FindAsync(token, HttpContext.RequestAborted) is not { } link)
        {
            return Show(isDone: null);
        }

        tables.Enter(link.TenantId, host);
        await MailPreference.SetAsync(tables, tenantLock, link.UserId, MailLevel.Nothing, HttpContext.RequestAborted);
        return Show(isDone: true);
    }

    // Without the host's layout, which may be for another tenant's signed-in user.
    private PartialViewResult Show(bool? isDone)
    {
        Response.StatusCode = isDone is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;
        return PartialView(ModuleViews.PathOf("Mail/Views/Unsubscribe"), isDone);
    }
}
