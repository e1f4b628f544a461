using System.IO.Compression;
using System.Security.Cryptography;

namespace Comments.Web;

/// <summary>The one script and the one style sheet, which the build has joined and embedded.</summary>
internal static class Assets
{
    public static IReadOnlyDictionary<string, Asset> ByName { get; } = new Dictionary<string, Asset>
    {
        ["comments.css"] = new("text/css", Read("comments.css")),
        ["comments.js"] = new("text/javascript", Read("comments.js")),
    };

    public static string Fingerprint { get; } =
        Convert.ToHexStringLower(SHA256.HashData([.. ByName.Values.SelectMany(asset => asset.Plain)]))[..12];

    public static string Folder => $"/_comments/{Fingerprint}";

    private static byte[] Read(string name)
    {
        using var resource = new BinaryReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        return resource.ReadBytes((int)resource.BaseStream.Length);
    }
}

internal sealed class Asset(string mediaType, byte[] plain)
{
    public string ContentType { get; } = $"{mediaType}; charset=utf-8";

    public byte[] Plain => plain;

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
