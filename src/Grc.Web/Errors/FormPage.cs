using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Routing.Template;

namespace Grc.Web.Errors;

internal static class FormPage
{
    /// <summary>
    /// Where the form that posts to a path is: at that path if it has a page, or else at the nearest one above it.
    /// </summary>
    public static string Nearest(HttpContext http, PathString action)
    {
        var pages = http.RequestServices.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<ControllerActionDescriptor>() is not null
                && endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods.Contains(HttpMethods.Get) == true)
            .Select(endpoint => new TemplateMatcher(new RouteTemplate(endpoint.RoutePattern), []))
            .ToList();
        var path = action.Value ?? "";
        while (path != "" && !pages.Exists(page => page.TryMatch(new(path), [])))
        {
            path = path[..path.LastIndexOf('/')];
        }

        return http.Request.PathBase.Add(new PathString(path == "" ? "/" : path)).ToString();
    }
}
