using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Web;

/// <summary>
/// Serves the script and the style sheet from a folder named after their fingerprint, so that they are cached for good. Static
/// web assets would be one more thing for a host to map.
/// </summary>
[AllowAnonymous]
internal sealed class AssetsController : ControllerBase
{
    [HttpGet("/_comments/{fingerprint}/{**name}")]
    public IActionResult Get(string fingerprint, string? name)
    {
        if (!Assets.ByName.TryGetValue(name ?? "", out var asset))
        {
            return NotFound();
        }

        // A page that another version drew must not get this version's file cached under its address.
        Response.Headers.CacheControl = fingerprint == Assets.Fingerprint
            ? "public, max-age=31536000, immutable"
            : "no-store";
        Response.Headers.Vary = "Accept-Encoding";
        bool Accepts(string encoding) =>
            Request.GetTypedHeaders().AcceptEncoding.Any(offered => offered.Value == encoding && offered.Quality != 0);
        var encoding = Array.Find(["br", "gzip"], Accepts);
        Response.Headers.ContentEncoding = encoding;
        return File(encoding switch { "br" => asset.Brotli, "gzip" => asset.Gzip, _ => asset.Plain }, asset.ContentType);
    }
}
