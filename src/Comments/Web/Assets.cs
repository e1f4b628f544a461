using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Comments.Web;

/// <summary>The embedded scripts, and the style sheets joined into one.</summary>
internal static partial class Assets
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
                file => Join(file, Path.GetExtension(file.Key) == ".css" ? "text/css" : "text/javascript"));
    }

    // A build on Windows names resources with its own separator.
    private static string Portable(string path) => path.Replace('\\', '/');

    private static Asset Join(IEnumerable<string> resources, string mediaType)
    {
        var plain = resources.SelectMany(resource =>
        {
            using var content = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(resource)!);
            return Encoding.UTF8.GetBytes(ForReadersOnly().Replace(content.ReadToEnd(), ""));
        }).ToArray();
        return new Asset($"{mediaType}; charset=utf-8", plain);
    }

    /// <summary>
    /// Comments that have their lines to themselves, type annotations, empty lines and indentation: a third of what would
    /// be sent.
    /// </summary>
    [GeneratedRegex(@"^ *(/\*(?>[\s\S]*?\*/)|//.*|)\r?\n|^ +|/\*\* @\w+ \{.*?\*/ ", RegexOptions.Multiline)]
    private static partial Regex ForReadersOnly();
}

internal sealed record Asset(string ContentType, byte[] Plain)
{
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
