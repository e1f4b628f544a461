using Microsoft.AspNetCore.Http;

namespace Comments.Web;

internal static class ResponseCaching
{
    /// <summary>The same headers as antiforgery sets, which logs a warning when it has to replace others.</summary>
    public static void ForbidCaching(this HttpResponse response)
    {
        if (!response.HasStarted)
        {
            (response.Headers.CacheControl, response.Headers.Pragma) = ("no-cache, no-store", "no-cache");
        }
    }
}
