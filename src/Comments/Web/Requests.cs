using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Comments.Web;

internal static class Requests
{
    /// <summary>The cookie handler knows this header too, and answers it with 401 in place of a redirect.</summary>
    public static bool IsFromScript(this HttpRequest request) => request.Headers.XRequestedWith == "XMLHttpRequest";

    /// <summary>Whether an export is to include the threads that only moderators see.</summary>
    public static bool AsksForPrivate(this HttpRequest request) =>
        request.Query["private"].Contains("true", StringComparer.OrdinalIgnoreCase);

    /// <summary>The request's parameters without some, so that links keep those that belong to the host's page.</summary>
    public static List<KeyValuePair<string, string?>> ParametersExcept(this HttpRequest request, params string[] names) =>
    [
        .. from parameter in request.Query
           where !names.Contains(parameter.Key, StringComparer.OrdinalIgnoreCase)
           from value in parameter.Value
           select KeyValuePair.Create<string, string?>(parameter.Key, value),
    ];

    /// <summary>This page's address with other parameters.</summary>
    public static string With(this HttpRequest request, IEnumerable<KeyValuePair<string, string?>> parameters) =>
        QueryHelpers.AddQueryString(request.PathBase + request.Path, parameters);
}
