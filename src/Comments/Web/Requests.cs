using Microsoft.AspNetCore.Http;

namespace Comments.Web;

internal static class Requests
{
    /// <summary>The cookie handler knows this header too, and answers it with 401 in place of a redirect.</summary>
    public static bool IsFromScript(this HttpRequest request) => request.Headers.XRequestedWith == "XMLHttpRequest";

    /// <summary>Whether an export is to include the threads that only moderators see.</summary>
    public static bool AsksForPrivate(this HttpRequest request) =>
        request.Query["private"].Contains("true", StringComparer.OrdinalIgnoreCase);
}
