using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Grc.Web.Errors;

internal static class ErrorPageResult
{
    /// <summary>For a filter, which has no controller to show it with.</summary>
    public static ViewResult ToResult(this ErrorPage page) => new()
    {
        ViewName = "/Errors/Views/Error.cshtml",
        ViewData = new ViewDataDictionary(new EmptyModelMetadataProvider(), new()) { Model = page },
        StatusCode = page.Status,
    };
}
