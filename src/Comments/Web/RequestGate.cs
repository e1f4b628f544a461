using Comments.Core;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Comments.Web;

/// <summary>The gate for browsers.</summary>
internal sealed class RequestGate(
    CurrentUser currentUser, IAntiforgery antiforgery, RateLimits limits, RefusalResults results,
    IOptions<CommentOptions> options, ILogger<RequestGate> logger)
    : Gate(logger)
{
    protected override string UnexpectedErrorMessage =>
        "The server could not confirm this. Try again: it will not be saved twice.";

    // The host's error page would lose what was typed.
    protected override bool HandlesUnexpectedErrors(HttpRequest request) => HttpMethods.IsPost(request.Method);

    protected override IActionResult ToResult(HttpContext http, CommentRefusedException refusal)
    {
        // A signed-out visitor gets 401 for every 404, since signing in may give them access.
        var needsSignIn = refusal.StatusCode == StatusCodes.Status404NotFound
            && currentUser.Known is null or { IsAnonymous: true }
            && http.User.Identity?.IsAuthenticated != true;
        return results.For(
            http, needsSignIn ? new(StatusCodes.Status401Unauthorized, "You are signed out. Sign in, then try again.") : refusal);
    }

    protected override async Task AdmitAsync(HttpContext http, ActionDescriptor action)
    {
        var isPost = HttpMethods.IsPost(http.Request.Method);
        if (isPost)
        {
            await PostedForm.ReadAsync(http.Request, options.Value.Files, () => AdmitFilesAsync(http, action));
        }

        if (await currentUser.FindAsync(http.RequestAborted) is not { Token: null } user
            || (user.IsAnonymous && !action.EndpointMetadata.OfType<OpenToAnonymousAttribute>().Any()))
        {
            throw CommentRefusedException.NotFound();
        }

        if (isPost)
        {
            if (!await antiforgery.IsRequestValidAsync(http))
            {
                throw new CommentRefusedException(
                    StatusCodes.Status400BadRequest, "This form has expired. Try again.")
                { TokenIsStale = true };
            }

            if (user.IsStandIn)
            {
                throw CommentRefusedException.Forbidden("You are viewing this as a firm, so nothing can be changed.");
            }

            if (!action.EndpointMetadata.OfType<NotRateLimitedAttribute>().Any())
            {
                limits.CountWrite(user);
            }
        }
    }

    private async Task AdmitFilesAsync(HttpContext http, ActionDescriptor action)
    {
        var user = await currentUser.FindAsync(http.RequestAborted);
        if (user is not { IsAnonymous: false, Token: null })
        {
            throw CommentRefusedException.NotFound();
        }

        user.RequireMayWrite();
        RequireTakesFiles(action);
    }
}
