using System.Text;
using System.Text.RegularExpressions;
using UtfUnknown;

namespace Grc.Web.Import.Reading;

/// <summary>Tells which code page a file without Unicode was saved in, and stops where it cannot be sure.</summary>
internal static partial class CodePage
{
    private const int SampleBytes = 32 * 1024;

    /// <summary>Given only a few letters the detector is confident and wrong: it takes Korean for Greek.</summary>
    private const int LeastDistinctBytes = 16;

    public static Encoding Guess(byte[] content, List<string> notes)
    {
        var sample = Sample(content);
        var detected = CharsetDetector.DetectFromBytes(Encoding.Latin1.GetBytes(sample)).Detected;
        var likely = detected is null ? null : Windows(detected.EncodingName);
        var western = TextDecoder.Named("windows-1252")!;
        var westernText = Show(sample, western);
        var looksWestern = !NotWestern().IsMatch(westernText);
        var isSure = detected?.Confidence >= 0.6f && sample.Distinct().Count(code => code > '\x7F') >= LeastDistinctBytes;
        var encoding = likely switch
        {
            _ when looksWestern && !AlsoEastern().IsMatch(westernText) => western,
            not null when isSure => likely,
            _ when looksWestern && (likely is null || Show(sample, likely) == westernText) => western,
            _ => throw Ambiguous(sample, western, likely),
        };
        notes.Add($"The file is not Unicode, and was read as {encoding.WebName}. "
            + $"Check that this reads correctly: {Example(sample, encoding)}.");
        return encoding;
    }

    /// <summary>Only the cells with bytes beyond ASCII: ids and English text would drown them out.</summary>
    private static string Sample(byte[] content)
    {
        var sample = new StringBuilder();
        foreach (var range in content.AsSpan().SplitAny("\r\n\t,;\""u8))
        {
            var cell = content.AsSpan(range);
            if (!Ascii.IsValid(cell) && sample.Append(Encoding.Latin1.GetString(cell)).Append('\n').Length > SampleBytes)
            {
                break;
            }
        }

        return sample.ToString(0, Math.Min(sample.Length, SampleBytes));
    }

    /// <summary>Windows adds quotes and dashes to these ISO sets, and has the letters in the same places.</summary>
    private static Encoding? Windows(string name) => TextDecoder.Named(name.ToUpperInvariant() switch
    {
        "ISO-8859-1" or "ISO-8859-15" => "windows-1252",
        "ISO-8859-9" or "ISO-8859-3" => "windows-1254",
        "ISO-8859-8" => "windows-1255",
        "ISO-8859-13" => "windows-1257",
        "EUC-KR" => "cp949",
        _ => name,
    });

    private static ImportException Ambiguous(string sample, Encoding western, Encoding? likely) => new(
        $"The file is not Unicode, and its encoding is unclear: as {western.WebName} it reads {Example(sample, western)}"
        + (likely is null || likely.CodePage == western.CodePage ? "" : $", as {likely.WebName} {Example(sample, likely)}")
        + ". Choose the encoding, or save the file as UTF-8.")
    {
        Flags = ["--encoding NAME"],
    };

    private static string Example(string sample, Encoding encoding) =>
        PlainText.Quote(Show(sample[..Math.Min(sample.Length, 400)], encoding).TrimEnd().Replace("\n", ", "));

    private static string Show(string sample, Encoding encoding)
    {
        var lenient = (Encoding)encoding.Clone();
        lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
        return lenient.GetString(Encoding.Latin1.GetBytes(sample));
    }

    /// <summary>
    /// What other code pages look like as Western: runs of accents, or signs and capitals inside a word.
    /// </summary>
    [GeneratedRegex(@"[\u0080-\u009F]|[^\x00-\x7F\u00A0]{4}|[\u00C0-\u00FF]{3}|[¹²³¾¼½¿¯£¥±¶¤¦¨¸ªºƒˆ˜†‡‰]\p{L}{2}(?<!¿..)"
        + @"|\p{L}[¹³¾¿¯£¥±¶¤¦¨¸ƒˆ˜‰]|\p{Ll}[À-ÖØ-Þ]|\p{L}[‘“”•…]\p{L}")]
    private static partial Regex NotWestern();

    /// <summary>Letters that are rare in Western text, and whose bytes are common letters further east.</summary>
    [GeneratedRegex("[ðþýÐÞÝšžŠŽ]|[ìò][a-z]|[øæ].*[áíì]|[áíì].*[øæ]|è.*[áí]|[áí].*è|õ[^e]|û.*á|á.*û",
        RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex AlsoEastern();
}
