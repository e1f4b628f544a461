using System.IO.Compression;
using Microsoft.AspNetCore.ResponseCompression;

namespace Grc.Web.Hosting;

/// <summary>Compresses pages and JSON. Scripts and styles come compressed already, and downloads are sent as they are.</summary>
internal static class Compression
{
    public static void AddCompression(this IServiceCollection services) => services
        .Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal)
        .Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Optimal)
        .AddResponseCompression(options => (options.EnableForHttps, options.MimeTypes) = (true, ["text/html", "application/json"]));

    // A page repeats a search beside private text. Another site that chose the search could guess that text from the size.
    public static void UseCompression(this WebApplication app) =>
        app.UseWhen(http => http.Request.Headers["Sec-Fetch-Site"] != "cross-site", own => own.UseResponseCompression());
}
