using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Comments.Api;

/// <summary>The gate for programs. It needs no antiforgery token, because it admits nobody who came by a cookie.</summary>
internal sealed class ApiGate(
    CurrentUser currentUser, RateLimits limits, QueryParameters queryParameters, IOptions<CommentOptions> options,
    ILogger<ApiGate> logger) : Gate(logger)
{
    protected override string UnexpectedErrorMessage =>
        "The server could not confirm this. Try again: a post with the same Idempotency-Key is not saved twice.";

    protected override bool HandlesUnexpectedErrors(HttpRequest request) => true;

    protected override IActionResult ToResult(HttpContext http, CommentRefusedException refusal)
    {
        var status = refusal.StatusCode;
        if (status == StatusCodes.Status401Unauthorized)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
        }

        var detail = refusal.KeyIsSpent
            ? "This Idempotency-Key was used for a comment with other text, files or readers. A new comment needs a new key."
            : refusal.Message;
        var current = refusal.Current is var (body, version) ? new ApiText(body, version) : null;
        return new Answer<Problem>(new("about:blank", ReasonPhrases.GetReasonPhrase(status), status, detail, current))
        {
            Status = status,
        };
    }

    protected override async Task AdmitAsync(HttpContext http, ActionDescriptor action)
    {
        if (await currentUser.FindAsync(http.RequestAborted) is not { Token: not null, IsAnonymous: false } user)
        {
            throw new CommentRefusedException(
                StatusCodes.Status401Unauthorized,
                !$"{http.Request.Headers.Authorization}".StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase)
                    ? "Send a token in the header “Authorization: Bearer TOKEN”."
                    : "This token does not work here. It may be mistyped, expired, revoked, or made for somewhere else.");
        }

        queryParameters.RequireKnown(http.Request.Query, (ControllerActionDescriptor)action);
        if (!HttpMethods.IsPost(http.Request.Method))
        {
            return;
        }

        if (!user.MayWrite())
        {
            throw CommentRefusedException.Forbidden("This token can read, but not write.");
        }

        limits.CountWrite(user);
        if (http.Request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true)
        {
            await PostedForm.ReadAsync(http.Request, options.Value.Files, () =>
            {
                RequireTakesFiles(action);
                return Task.CompletedTask;
            });
        }
        else
        {
            http.Request.Form = await JsonFields.ReadAsync(http.Request);
        }
    }
}
