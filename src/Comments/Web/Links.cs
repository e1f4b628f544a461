using Comments.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Options;

namespace Comments.Web;

/// <summary>Addresses, joined as text: a page has several on each of its thousands of cards.</summary>
internal sealed class Links(
    ICommentHost host, CommentTables tables, IHttpContextAccessor http, IOptions<CommentOptions> options)
{
    /// <summary>What goes before the module's routes for the current tenant.</summary>
    public string BasePath => field ??= host.BasePath is { Length: > 0 } given ? given : FilledPrefix();

    /// <summary>Stands in for the public address in work that has no request to take it from.</summary>
    public string? RootOutsideRequests { get; set; }

    public string Comments => field ??= Local($"{BasePath}/comments");

    public string Inbox => Local($"{BasePath}/inbox");

    public string File(long commentId, Attachment file) => $"{Comments}/{commentId}/files/{file.Place}";

    public string Versions(string type, string key) =>
        $"{Comments}/versions?commentableType={Uri.EscapeDataString(type)}&commentableId={Uri.EscapeDataString(key)}";

    /// <summary>A path from the application's root, as this request's browser must write it.</summary>
    public string Local(string path) => http.HttpContext?.Request.PathBase.ToUriComponent() + path;

    /// <summary>
    /// A path from the application's root, for use outside it. Mail is never on without the public address.
    /// </summary>
    public string Absolute(string path)
    {
        var request = http.HttpContext?.Request;
        var root = options.Value.PublicUrl?.AbsoluteUri ?? RootOutsideRequests
            ?? $"{request?.Scheme}://{request?.Host}{request?.PathBase}";
        return root.TrimEnd('/') + path;
    }

    public string Permalink(long commentId) => Absolute($"{BasePath}/comments/{commentId}");

    private string FilledPrefix() => string.Concat(
        RoutePatternFactory.Parse(options.Value.RoutePrefix.Trim('/')).PathSegments
            .Select(segment => $"/{string.Concat(segment.Parts.Select(Fill))}"));

    private string Fill(RoutePatternPart part) => part switch
    {
        RoutePatternParameterPart parameter => Uri.EscapeDataString(
            $"{http.HttpContext?.Request.RouteValues[parameter.Name] ?? parameter.Default ?? tables.TenantId}"),
        RoutePatternSeparatorPart separator => separator.Content,
        _ => Uri.EscapeDataString(((RoutePatternLiteralPart)part).Content),
    };
}
