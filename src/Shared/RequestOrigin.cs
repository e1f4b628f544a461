namespace Shared;

internal static class RequestOrigin
{
    /// <summary>Whether the browser says that one of this app's own pages sent the request. Null if it does not say.</summary>
    public static bool? IsSame(Microsoft.AspNetCore.Http.HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is [var site])
        {
            return site == "same-origin";
        }

        return request.Headers.Origin is [var origin] ? origin == $"{request.Scheme}://{request.Host}" : null;
    }
}
