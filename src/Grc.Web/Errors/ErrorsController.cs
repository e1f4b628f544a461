using System.Globalization;
using Grc.Web.Data;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace Grc.Web.Errors;

/// <summary>The page for any failure that has no page of its own.</summary>
[IgnoreAntiforgeryToken]
internal sealed class ErrorsController(Visitor visitor) : Controller
{
    public const string Pattern = "error/{status:int:range(400,599)}";

    // The status is not a parameter, since model binding would prefer a field of the failed form to the route's value.
    public async Task<IActionResult> Show()
    {
        var thrown = HttpContext.Features.Get<IExceptionHandlerFeature>()?.Error;
        var status = DatabaseFailure.IsTransient(thrown)
            ? StatusCodes.Status503ServiceUnavailable
            : Convert.ToInt32(RouteData.Values["status"], CultureInfo.InvariantCulture);
        Response.StatusCode = status;
        if (status == StatusCodes.Status503ServiceUnavailable)
        {
            Response.Headers.RetryAfter = "5";
        }

        var path = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath
            ?? HttpContext.Features.Get<IExceptionHandlerFeature>()?.Path;
        if (TenantRoute.IsApi(path))
        {
            var detail = status is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed
                ? "The API has no such address, or not for this method. See api/v1/openapi.json."
                : ErrorPage.For(status).Advice;
            return new JsonResult(new { Type = "about:blank", Title = ReasonPhrases.GetReasonPhrase(status), status, detail })
            {
                ContentType = "application/problem+json",
            };
        }

        var page = ErrorPage.For(status, await UnsavedForm.ReadAsync(HttpContext));
        if (status == StatusCodes.Status403Forbidden && visitor.EndedMembership is { } ended)
        {
            page = page with { Title = "Your firm’s access has ended", Advice = ended.EndedNotice };
        }

        return View("Error", page);
    }
}
