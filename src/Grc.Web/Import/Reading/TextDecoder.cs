using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Grc.Web.Import.Reading;

/// <summary>Turns a file's bytes into text: by its byte-order mark, the chosen encoding, UTF-8, or a code page.</summary>
internal static partial class TextDecoder
{
    public static string Decode(byte[] content, string? encodingName, List<string> notes)
    {
        var encoding = Marked(content)
            ?? (encodingName is null ? Unmarked(content, notes) : Named(encodingName))
            ?? throw new ImportException(
                $"There is no encoding called {PlainText.Quote(encodingName!)}. Try windows-1252.");
        try
        {
            return encoding.GetString(content).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException error)
        {
            var line = content.AsSpan(0, Math.Clamp(error.Index, 0, content.Length)).Count((byte)'\n') + 1;
            throw new ImportException(
                $"Line {line} has a character that is not valid in the encoding {encoding.WebName}. "
                + "Retype it, choose another encoding, or save the file as UTF-8.")
            {
                Flags = ["--encoding NAME"],
            };
        }
    }

    /// <summary>An encoding that throws on bytes it does not have, or null when the name is unknown.</summary>
    public static Encoding? Named(string name)
    {
        var (encoder, decoder) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        try
        {
            var digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return (ushort.TryParse(digits, out var codePage)
                    ? CodePagesEncodingProvider.Instance.GetEncoding(codePage, encoder, decoder)
                    : CodePagesEncodingProvider.Instance.GetEncoding(name, encoder, decoder))
                ?? Encoding.GetEncoding(name is "utf8" or "UTF8" ? "utf-8" : name, encoder, decoder);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding? Marked(ReadOnlySpan<byte> content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Named("utf-8"),
        [0xFF, 0xFE, 0, 0, ..] => Named("utf-32"),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Named("utf-16"),
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Named("utf-16BE"),
        _ => null,
    };

    private static Encoding? Unmarked(byte[] content, List<string> notes)
    {
        var start = content.AsSpan(0, Math.Min(content.Length, 4096));
        if (start.CountAny<byte>(1, 2, 3, 4, 5, 6, 7, 8, 14, 15, 16, 17, 18, 19) > 2 + (start.Length / 100))
        {
            throw new ImportException($"This is not a text file. {ImportLimits.Accepted}");
        }

        return Utf8.IsValid(content) ? Named("utf-8")
            : XmlDeclaration().Match(Encoding.Latin1.GetString(start)) is { Success: true } declared
                && Named(declared.Groups[1].Value) is { } named ? named
            : IsDamagedUtf8(content) ? Named("utf-8")
            : CodePage.Guess(content, notes);
    }

    /// <summary>Reading UTF-8 with a stray byte as a code page would garble every other accent in it.</summary>
    private static bool IsDamagedUtf8(ReadOnlySpan<byte> content)
    {
        var (valid, invalid) = (0, 0);
        while (content.IndexOfAnyInRange<byte>(0x80, 0xFF) is var index and >= 0)
        {
            var status = Rune.DecodeFromUtf8(content[index..], out _, out var length);
            (status == OperationStatus.Done ? ref valid : ref invalid)++;
            content = content[(index + length)..];
        }

        return valid >= invalid;
    }

    [GeneratedRegex("""^<\?xml[^>]*encoding=["']([\w-]+)""")]
    private static partial Regex XmlDeclaration();
}
