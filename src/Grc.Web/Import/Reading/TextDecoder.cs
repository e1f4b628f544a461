using System.Text;

namespace Grc.Web.Import.Reading;

/// <summary>Turns a file's bytes into text: by its byte-order mark, or else in the chosen encoding or UTF-8.</summary>
internal static class TextDecoder
{
    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Decode(byte[] content, string? encodingName)
    {
        using var reader = new StreamReader(
            new MemoryStream(content), Named(encodingName ?? "utf-8"), detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();
        var encoding = reader.CurrentEncoding;

        // Binary files, and UTF-16 without a byte-order mark, can be valid UTF-8.
        var start = text[..Math.Min(text.Length, 4096)];
        if (start.Count(character => character is < '\t' or (> '\r' and < '\x14')) > 2 + (start.Length / 100))
        {
            throw Refusal(
                $"This is not a text file in {encoding.WebName}. {ImportLimits.Accepted} If it is text, choose its encoding.");
        }

        // The reader turns invalid bytes into U+FFFD, which a valid file can also hold.
        if (text.IndexOf('\uFFFD') is >= 0 and var index && !content.EndsWith(encoding.GetBytes(text)))
        {
            throw Refusal(
                $"Line {text.AsSpan(0, index).Count('\n') + 1} has a character that is not valid in the encoding {encoding.WebName}. "
                + "Choose the file’s encoding, such as windows-1252, or save it as UTF-8.");
        }

        return text.TrimStart('\uFEFF');
    }

    public static Encoding Named(string name)
    {
        var (encoder, decoder) = (EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"));
        try
        {
            return ushort.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out var codePage)
                ? Encoding.GetEncoding(codePage, encoder, decoder)
                : Encoding.GetEncoding(name is "utf8" or "UTF8" ? "utf-8" : name, encoder, decoder);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ImportException($"There is no encoding called {PlainText.Quote(name)}. Try windows-1252.");
        }
    }

    private static ImportException Refusal(string problem) => new(problem) { Flags = ["--encoding NAME"] };
}
