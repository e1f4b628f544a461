using System.Net.Mime;
using System.Text;
using Grc.Web.Errors;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.RateLimiting;

namespace Grc.Web.Forms;

/// <summary>
/// Carries out a plain form once however often it is sent, and answers each repeat as it answered the first. As a filter it
/// runs the action. As middleware it answers a repeat that was refused because the first had changed the sign-in.
/// </summary>
internal sealed class FormGuard(SubmissionStore store, Visitor visitor) : IAsyncResourceFilter, IMiddleware
{
    private bool _reachedFilter;
    private FormOutcome? _replayed;

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        // Registered before authentication's, so it runs after it: a repeat's own cookie may be out of date.
        context.Response.OnStarting(() =>
        {
            if (_replayed is not null)
            {
                context.Response.Headers.SetCookie = _replayed.Cookies;
            }

            return Task.CompletedTask;
        });

        await next(context);
        if (!_reachedFilter && !context.Response.HasStarted
            && await SubmissionKey.ReadAsync(context) is { } key
            && await store.WaitForAsync(key, context.RequestAborted) is { } earlier)
        {
            TryReplay(context.Response, key, earlier);
        }
    }

    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        var http = context.HttpContext;
        _reachedFilter = true;

        // A claim is a write, which a stranger must not be able to cause without limit.
        var isLimited = visitor.Account is not null
            || http.GetEndpoint()?.Metadata.GetMetadata<EnableRateLimitingAttribute>() is not null;
        if (!isLimited || await SubmissionKey.ReadAsync(http) is not { } key)
        {
            await next();
            return;
        }

        do
        {
            if (await store.WaitForAsync(key, http.RequestAborted) is { } earlier)
            {
                context.Result = TryReplay(http.Response, key, earlier) ? new EmptyResult() : AlreadySent(earlier);
                return;
            }
        }
        while (!await store.TryClaimAsync(key));

        await RunOnceAsync(http, key, next);
    }

    private static ViewResult AlreadySent(FormSubmission earlier)
    {
        var advice = earlier.Outcome is null
            ? "It has not finished, so it was not done again. Reload in a moment, or check whether your change is there."
            : "It was carried out under another sign-in, and was not done again.";
        var page = new ErrorPage(StatusCodes.Status409Conflict, "That form was already sent", advice, null);
        return page.ToResult();
    }

    private bool TryReplay(HttpResponse response, SubmissionKey key, FormSubmission earlier)
    {
        if (earlier.Outcome is null || key.Decrypt(earlier.Outcome) is not { } outcome || !outcome.BelongsTo(visitor))
        {
            return false;
        }

        _replayed = outcome;
        response.Redirect(outcome.Location);
        return true;
    }

    private async Task RunOnceAsync(HttpContext http, SubmissionKey key, ResourceExecutionDelegate next)
    {
        // A second click abandons this request, and then waits for its outcome.
        http.RequestAborted = CancellationToken.None;
        var (response, body, signInId) = (http.Response, http.Response.Body, visitor.SignInId);
        using var buffer = new MemoryStream();
        response.Body = buffer;
        var executed = await next();
        response.Body = body;
        if (executed is { Exception: not null, ExceptionHandled: false })
        {
            await store.ReleaseAsync(key);
            return;
        }

        if (OutcomeOf(response, key, buffer, signInId) is not { } outcome)
        {
            await store.ReleaseAsync(key);
        }
        else if (await store.TrySaveAsync(key, outcome))
        {
            response.ContentType = null;
            response.Redirect(outcome.Location);
            return;
        }

        // An empty refusal must stay unstarted, to get its error page.
        if (buffer.Length > 0)
        {
            await body.WriteAsync(buffer.ToArray());
        }
    }

    /// <summary>Null for a refusal. A page becomes a redirect to it, so that reloading it posts nothing.</summary>
    private FormOutcome? OutcomeOf(HttpResponse response, SubmissionKey key, MemoryStream body, string? signInId)
    {
        var (headers, member) = (response.Headers, visitor.Membership);
        var outcome = new FormOutcome($"{headers.Location}", [.. headers.SetCookie], [signInId, visitor.SignInId]);
        var isHtml = response.ContentType?.StartsWith(MediaTypeNames.Text.Html, StringComparison.Ordinal) == true;
        return response.StatusCode switch
        {
            StatusCodes.Status302Found => outcome,
            StatusCodes.Status200OK when isHtml => outcome with
            {
                Location = $"{response.HttpContext.Request.PathBase}{ResultController.PathFor(key)}",
                Page = Encoding.UTF8.GetString(body.ToArray()),
                MemberId = member?.MemberId,
                Role = member?.Role,
            },
            _ => null,
        };
    }
}
