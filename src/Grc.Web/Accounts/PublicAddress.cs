using System.Text.RegularExpressions;
using Comments;
using Microsoft.Extensions.Options;

namespace Grc.Web.Accounts;

/// <summary>The base URL of links that are printed, shown or mailed, without a trailing slash.</summary>
internal sealed partial class PublicAddress(IOptions<CommentOptions> options, IConfiguration configuration)
{
    /// <summary>The only base for a mailed link: whoever sends a request also chooses its Host header.</summary>
    public string? Configured => options.Value.PublicUrl?.AbsoluteUri.TrimEnd('/');

    public string ForCommand => Configured ?? AnyInterface().Replace(Listening, "localhost").TrimEnd('/');

    // In Kestrel's own order of precedence.
    private string Listening =>
        configuration.GetSection("Kestrel:Endpoints").GetChildren().Select(endpoint => endpoint["Url"]).FirstOrDefault()
        ?? First(WebHostDefaults.ServerUrlsKey)
        ?? OnPort("https", First(WebHostDefaults.HttpsPortsKey))
        ?? OnPort("http", First(WebHostDefaults.HttpPortsKey))
        ?? "http://localhost:5000";

    /// <summary>For a link that goes back to the person who made the request, and to nobody else.</summary>
    public string For(HttpRequest request) => Configured ?? $"{request.Scheme}://{request.Host}{request.PathBase}";

    private static string? OnPort(string scheme, string? port) => port is null ? null : $"{scheme}://localhost:{port}";

    private string? First(string key) =>
        configuration[key]?.Split(
            ';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).FirstOrDefault();

    [GeneratedRegex(@"(?<=://)(\*|\+|0\.0\.0\.0|\[::\])")]
    private static partial Regex AnyInterface();
}
