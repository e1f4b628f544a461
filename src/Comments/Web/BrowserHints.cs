using Microsoft.AspNetCore.Http;

namespace Comments.Web;

/// <summary>What a request says of its browser, in its headers and in the one cookie that the script writes.</summary>
internal static class BrowserHints
{
    private const string Cookie = "comments";

    /// <summary>Browsers send the first, and Turbo the third. The rest are from older browsers and from scripts.</summary>
    private static readonly string[] PurposeHeaders = ["Sec-Purpose", "Purpose", "X-Sec-Purpose", "X-Moz"];

    public static bool RunsScript(this HttpRequest request) =>
        request.IsFromScript() || request.Cookies.ContainsKey(Cookie) || request.Headers["Sec-Fetch-Dest"] == "empty";

    /// <summary>Whether the answer may never be shown to anybody.</summary>
    public static bool IsPrefetch(this HttpRequest request) => request.Headers.ContainsKey("HX-Preloaded")
        || PurposeHeaders.Any(name => request.Headers[name].ToString().Contains("prefetch", StringComparison.Ordinal));

    /// <summary>Whether "Show all comments from…" was left ticked.</summary>
    public static bool ShowsRelated(this HttpRequest request) => request.Cookies[Cookie] == "related";
}
