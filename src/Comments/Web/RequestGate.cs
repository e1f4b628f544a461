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
    CurrentUser currentUser, IAntiforgery antiforgery, RateLimits limits, RefusalAnswers answers,
    IOptions<CommentOptions> options, ILogger<RequestGate> logger)
    : Gate(logger)
{
    protected override string Unconfirmed => "The server could not confirm this. Try again: it will not be saved twice.";

    // The host's error page would lose what was typed.
    protected override bool AnswersFailures(HttpRequest request) => HttpMethods.IsPost(request.Method);

    protected override IActionResult Answer(HttpContext http, CommentRefusedException refusal)
    {
        // Whatever is not there for somebody who has not signed in, real or not, may be once they have.
        var mayBeTheirs = refusal.StatusCode == StatusCodes.Status404NotFound
            && currentUser.Known is null or { IsAnonymous: true }
            && http.User.Identity?.IsAuthenticated != true;
        return answers.For(
            http, mayBeTheirs ? new(StatusCodes.Status401Unauthorized, "You are signed out. Sign in, then try again.") : refusal);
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
                throw CommentRefusedException.Forbidden("You are looking at this as a firm sees it, so nothing can be changed.");
            }

            if (!action.EndpointMetadata.OfType<NotAChangeAttribute>().Any())
            {
                limits.CountWrite(user);
            }
        }
    }

    private async Task AdmitFilesAsync(HttpContext http, ActionDescriptor action)
    {
        var user = await currentUser.FindAsync(http.RequestAborted);
        (user is { IsAnonymous: false, Token: null } ? user : throw CommentRefusedException.NotFound()).RequireMayWrite();
        RequireTakesFiles(action);
    }
}
