using Grc.Web.Errors;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Grc.Web.Import.Wizard;

/// <summary>Names the limit before the antiforgery check reads the body, which would fail with a bare 400.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class UploadLimitAttribute : Attribute, IAuthorizationFilter, IOrderedFilter
{
    /// <summary>The file, and room for the rest of the form.</summary>
    public const int Bytes = ImportLimits.FileBytes + (64 * 1024);

    /// <summary>After the checks on who is asking, at 0, and before antiforgery, at 1000.</summary>
    public int Order => 950;

    public void OnAuthorization(AuthorizationFilterContext context)
    {
        if (context.HttpContext.Request.ContentLength > Bytes)
        {
            var advice = ImportLimits.FileTooLarge().Message;
            var page = ErrorPage.For(StatusCodes.Status413PayloadTooLarge) with { Advice = advice };
            context.Result = page.ToResult();
        }
    }
}
