using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;

namespace Comments.Web;

/// <summary>What the module's markup needs to work inside a host's page.</summary>
internal static partial class PanelMarkup
{
    /// <summary>
    /// Keeps htmx, Turbo and Blazor off the module's links and forms. They would send a post a second time, and put a
    /// downloaded file into the page. The second attribute is for htmx 4.
    /// </summary>
    public static HtmlString OwnNavigation { get; } =
        new("hx-boost=\"false\" hx-boost:inherited=\"false\" data-turbo=\"false\" data-enhance-nav=\"false\"");

    /// <summary>The nonce of a content security policy that the response has already.</summary>
    public static string? NonceOf(HttpResponse response) =>
        Nonce().Match($"{response.Headers.ContentSecurityPolicy} {response.Headers.ContentSecurityPolicyReportOnly}") is { Success: true } match
            ? match.Groups[1].Value
            : null;

    [GeneratedRegex("'nonce-([^']+)'")]
    private static partial Regex Nonce();
}
