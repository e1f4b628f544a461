using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;

namespace Comments.Web;

/// <summary>Addresses, joined as text: a page has several on each of its thousands of cards.</summary>
internal sealed class Links(ICommentHost host, IHttpContextAccessor http, IOptions<CommentOptions> options)
{
    public string Comments => field ??= Local($"{host.BasePath}/comments");

    public string Inbox => Local($"{host.BasePath}/inbox");

    /// <summary>A path from the application's root, as this request's browser must write it.</summary>
    public string Local(string path) => http.HttpContext?.Request.PathBase.ToUriComponent() + path;

    /// <summary>
    /// A path from the application's root, for use outside it. Mail is never on without the public address.
    /// </summary>
    public string Absolute(string path)
    {
        var request = http.HttpContext?.Request;
        var root = options.Value.PublicUrl?.AbsoluteUri ?? $"{request?.Scheme}://{request?.Host}{request?.PathBase}";
        return root.TrimEnd('/') + path;
    }

    public string Permalink(long commentId) => Absolute($"{host.BasePath}/comments/{commentId}");
}
