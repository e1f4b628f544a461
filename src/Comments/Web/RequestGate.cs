using Comments.Core;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Comments.Web;

/// <summary>Admits a request to the module's controllers, and turns whatever stops it into an answer.</summary>
internal sealed partial class RequestGate(
    CurrentUser currentUser, IAntiforgery antiforgery, RateLimits limits, RefusalAnswers answers,
    IOptions<CommentOptions> options, ILogger<RequestGate> logger)
    : IAsyncResourceFilter, IExceptionFilter
{
    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        try
        {
            await AdmitAsync(context.HttpContext, context.ActionDescriptor);
        }
        catch (Exception failure) when (IsAnswerable(context.HttpContext, failure))
        {
            context.Result = Answer(context.HttpContext, failure);
            return;
        }

        await next();
    }

    public void OnException(ExceptionContext context)
    {
        if (IsAnswerable(context.HttpContext, context.Exception))
        {
            context.Result = Answer(context.HttpContext, context.Exception);
        }
    }

    // Any failure of a post, because the host's error page would lose what was typed.
    private static bool IsAnswerable(HttpContext http, Exception failure) =>
        failure is CommentRefusedException
            || (HttpMethods.IsPost(http.Request.Method) && !http.RequestAborted.IsCancellationRequested);

    private IActionResult Answer(HttpContext http, Exception failure)
    {
        if (failure is CommentRefusedException refusal)
        {
            // Whatever is not there for somebody who has not signed in, real or not, may be once they have.
            var mayBeTheirs = refusal.StatusCode == StatusCodes.Status404NotFound
                && currentUser.Known is null or { IsAnonymous: true }
                && http.User.Identity?.IsAuthenticated != true;
            return answers.For(
                http,
                mayBeTheirs
                    ? new(StatusCodes.Status401Unauthorized, "You are signed out. Sign in, then try again.")
                    : refusal);
        }

        LogFailedWrite(failure);
        var status = Drivers.FailureBehind(failure) is not null
            ? StatusCodes.Status503ServiceUnavailable
            : StatusCodes.Status500InternalServerError;
        return answers.For(
            http, new(status, "The server could not confirm this. Try again: it will not be saved twice."));
    }

    private async Task AdmitAsync(HttpContext http, ActionDescriptor action)
    {
        var isPost = HttpMethods.IsPost(http.Request.Method);
        if (isPost)
        {
            await PostedForm.ReadAsync(http.Request, options.Value.Files, () => AdmitFilesAsync(http, action));
        }

        if (await currentUser.FindAsync(http.RequestAborted) is not { } user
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
        (user is { IsAnonymous: false } ? user : throw CommentRefusedException.NotFound()).RequireMayWrite();
        if (!action.EndpointMetadata.OfType<TakesFilesAttribute>().Any())
        {
            throw CommentRefusedException.Invalid("Only a new comment or reply can have files.");
        }
    }

    [LoggerMessage(LogLevel.Error, "A change to a discussion failed.")]
    private partial void LogFailedWrite(Exception failure);
}
