using Microsoft.AspNetCore.Http;

namespace Comments.Web;

/// <summary>What the script tells the server about its browser, in the module's one cookie.</summary>
internal static class BrowserCookie
{
    private const string Cookie = "comments";

    public static bool RunsScript(this HttpRequest request) => request.IsFromScript() || request.Cookies.ContainsKey(Cookie);

    /// <summary>Whether "Show all comments from…" was left ticked.</summary>
    public static bool ShowsRelated(this HttpRequest request) => request.Cookies[Cookie] == "related";
}
