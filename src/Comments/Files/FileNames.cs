using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Comments.Core;

namespace Comments.Files;

internal static partial class FileNames
{
    public const int MaxLength = 1000;

    /// <summary>What file systems allow for one name, in UTF-8.</summary>
    private const int MaxSafeBytes = 255;

    private const int MaxExtensionLength = 16;

    /// <summary>
    /// A name as it was typed, on one line, and without the marks that would make "gpj.exe" read backwards.
    /// </summary>
    public static string Accept(string sent)
    {
        // A browser sends a quotation mark in this form.
        var name = BidiControls().Replace(BodyText.Clean(sent), "").Replace("%22", "\"").Replace('\n', ' ').Replace('\t', ' ');
        return name.Length > MaxLength
            ? throw CommentRefusedException.Invalid(
                $"The name of “{Excerpt.Of(name, 40)}” has {name.Length} characters, and the limit is {MaxLength}.")
            : BodyText.IsBlank(name) ? "file" : name.Trim();
    }

    /// <summary>
    /// The nearest name that every file system takes as one file in the folder that it is saved to. It is composed, as
    /// a Mac sends Korean syllables in pieces that take three times the room.
    /// </summary>
    /// <param name="name">Any text.</param>
    /// <param name="prefix">Safe text to put first, which counts towards the length.</param>
    public static string Safe(string name, string prefix = "")
    {
        var plain = BodyText.Clean(Forbidden().Replace(name, "_")).Normalize().Trim('.', ' ');
        var extension = Path.GetExtension(plain) is { Length: <= MaxExtensionLength } ending ? ending : "";
        var stem = plain[..^extension.Length].TrimEnd('.', ' ');
        stem = prefix + (stem is "" || WindowsDeviceName().IsMatch(stem) ? $"_{stem}" : stem);
        if (Encoding.UTF8.GetByteCount(stem + extension) <= MaxSafeBytes)
        {
            return stem + extension;
        }

        // The hash keeps apart names that differ only in the part that is cut off.
        var tail = $"~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(plain)), 0, 4)}{extension}";
        return Truncate(stem, MaxSafeBytes - Encoding.UTF8.GetByteCount(tail)) + tail;
    }

    private static string Truncate(string text, int bytes)
    {
        var end = 0;
        while (StringInfo.GetNextTextElementLength(text, end) is > 0 and var length
            && (bytes -= Encoding.UTF8.GetByteCount(text.AsSpan(end, length))) >= 0)
        {
            end += length;
        }

        return text[..end];
    }

    [GeneratedRegex(@"[\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex BidiControls();

    [GeneratedRegex("""[\\/:*?"<>|\p{Cc}\p{Cf}\p{Zl}\p{Zp}]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDeviceName();
}
