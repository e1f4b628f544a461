using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.Logging;

namespace Comments.Web;

/// <summary>Authorizes a request to the module's controllers, and turns a refusal or an exception into a response.</summary>
internal abstract partial class Gate(ILogger logger) : IAsyncResourceFilter, IExceptionFilter
{
    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        try
        {
            await AdmitAsync(context.HttpContext, context.ActionDescriptor);
        }
        catch (Exception failure) when (IsHandledHere(context.HttpContext, failure))
        {
            context.Result = ResultFor(context.HttpContext, failure);
            return;
        }

        await next();
    }

    public void OnException(ExceptionContext context)
    {
        if (IsHandledHere(context.HttpContext, context.Exception))
        {
            context.Result = ResultFor(context.HttpContext, context.Exception);
        }
    }

    protected abstract string UnexpectedErrorMessage { get; }

    protected static void RequireTakesFiles(ActionDescriptor action)
    {
        if (!action.EndpointMetadata.Any(one => one is TransferAttribute { Kind: TransferKind.Upload }))
        {
            throw CommentRefusedException.Invalid("Only a new comment or reply can have files.");
        }
    }

    protected abstract Task AdmitAsync(HttpContext http, ActionDescriptor action);

    /// <summary>Whether an exception other than a refusal is handled here, and not by the host's error page.</summary>
    protected abstract bool HandlesUnexpectedErrors(HttpRequest request);

    protected abstract IActionResult ToResult(HttpContext http, CommentRefusedException refusal);

    private bool IsHandledHere(HttpContext http, Exception failure) =>
        failure is CommentRefusedException
        || (HandlesUnexpectedErrors(http.Request) && !http.RequestAborted.IsCancellationRequested);

    private IActionResult ResultFor(HttpContext http, Exception failure)
    {
        if (failure is not CommentRefusedException refusal)
        {
            LogFailed(logger, failure);
            refusal = failure switch
            {
                TemporaryFileException => new(
                    StatusCodes.Status503ServiceUnavailable,
                    "The server has no room to receive files just now, so nothing was saved. "
                    + "Try again later, or post without them."),
                _ when Drivers.FailureBehind(failure) is not null =>
                    new(StatusCodes.Status503ServiceUnavailable, UnexpectedErrorMessage),
                _ => new(StatusCodes.Status500InternalServerError, UnexpectedErrorMessage),
            };
        }

        if (refusal.StatusCode is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            http.Response.Headers.RetryAfter = refusal.StatusCode == StatusCodes.Status429TooManyRequests ? "60" : "5";
        }

        // A request that is not admitted never reaches its controller's cache policy.
        http.Response.ForbidCaching();
        return ToResult(http, refusal);
    }

    [LoggerMessage(LogLevel.Error, "A request to a discussion failed.")]
    private static partial void LogFailed(ILogger logger, Exception failure);
}
