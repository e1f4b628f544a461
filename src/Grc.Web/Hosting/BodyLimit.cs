using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Grc.Web.Hosting;

/// <summary>Answers an oversized post with 413. Left to the antiforgery check, it would be a misleading 400.</summary>
internal sealed class BodyLimit : IAsyncAuthorizationFilter, IOrderedFilter
{
    /// <summary>Unless an action sets its own. The longest description is 0.9 MB once it is percent-encoded.</summary>
    public const int Bytes = 4 * 1024 * 1024;

    /// <summary>After an action's own limit is set, at 900, and before antiforgery, at 1000.</summary>
    public int Order => 990;

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        // Controllers that skip the antiforgery check read the body themselves, and word their own refusal.
        if (HttpMethods.IsPost(context.HttpContext.Request.Method)
            && !context.Filters.OfType<IgnoreAntiforgeryTokenAttribute>().Any()
            && await IsTooLargeAsync(context.HttpContext))
        {
            context.Result = new StatusCodeResult(StatusCodes.Status413PayloadTooLarge);
        }
    }

    private static async Task<bool> IsTooLargeAsync(HttpContext http)
    {
        if (http.Request.ContentLength is not null || !http.Request.HasFormContentType)
        {
            return http.Request.ContentLength > http.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize;
        }

        try
        {
            await http.Request.ReadFormAsync(http.RequestAborted);
            return false;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException)
        {
            return failure is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge };
        }
    }
}
