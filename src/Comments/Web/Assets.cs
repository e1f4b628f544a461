using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using NUglify;
using NUglify.JavaScript;

namespace Comments.Web;

/// <summary>The embedded scripts, and the style sheets joined into one.</summary>
internal static class Assets
{
    public static IReadOnlyDictionary<string, Asset> ByName { get; } = Load();

    public static string Fingerprint { get; } =
        Convert.ToHexStringLower(SHA256.HashData([.. ByName.Values.SelectMany(asset => asset.Plain)]))[..12];

    public static string Folder => $"/_comments/{Fingerprint}";

    private static Dictionary<string, Asset> Load()
    {
        const string Prefix = "assets/";
        return typeof(Assets).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
            .OrderBy(resource => Path.GetFileName(Portable(resource)), StringComparer.Ordinal)
            .GroupBy(resource =>
                Path.GetExtension(resource) == ".css" ? "comments.css" : Portable(resource[Prefix.Length..]))
            .ToDictionary(
                file => file.Key,
                file => file.Key is "comments.css"
                    ? new Asset("text/css", string.Join('\n', file.SelectMany(TrimmedLines)))
                    : new Asset("text/javascript", Minify(file.Single())));
    }

    // A build on Windows names resources with its own separator.
    private static string Portable(string path) => path.Replace('\\', '/');

    private static string Read(string resource)
    {
        using var content = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(resource)!);
        return content.ReadToEnd();
    }

    // NUglify cannot parse nested CSS, so styles only lose their indentation.
    private static string[] TrimmedLines(string resource) =>
        Read(resource).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    // JS1013 judges regular expressions by .NET's syntax.
    private static string Minify(string resource)
    {
        var result = Uglify.Js(
            Read(resource), resource, new() { SourceMode = JavaScriptSourceMode.Module, IgnoreErrorList = "JS1013" });
        return result.HasErrors ? throw new InvalidOperationException(string.Join('\n', result.Errors)) : result.Code;
    }
}

internal sealed class Asset(string mediaType, string text)
{
    public string ContentType { get; } = $"{mediaType}; charset=utf-8";

    public byte[] Plain { get; } = Encoding.UTF8.GetBytes(text);

    public byte[] Gzip => field ??= Compress(into => new GZipStream(into, CompressionLevel.SmallestSize));

    public byte[] Brotli => field ??= Compress(into => new BrotliStream(into, CompressionLevel.SmallestSize));

    private byte[] Compress(Func<Stream, Stream> open)
    {
        using var compressed = new MemoryStream();
        using (var compressor = open(compressed))
        {
            compressor.Write(Plain);
        }

        return compressed.ToArray();
    }
}
