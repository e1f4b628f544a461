using System.Text;
using System.Text.RegularExpressions;
using Comments.Core;

namespace Comments.Files;

internal static partial class FileNames
{
    public const int MaxLength = 1000;

    /// <summary>
    /// Leaves room in a path for the folders around it, where a name can have 255 bytes and a path 260 letters.
    /// </summary>
    private const int MostSafeBytes = 100;

    private const int LongestExtension = 16;

    /// <summary>
    /// A name as it was typed, on one line, and without the marks that would make "gpj.exe" read backwards.
    /// </summary>
    public static string Accept(string sent)
    {
        // A browser sends a quotation mark in this form.
        var name = Reordering().Replace(BodyText.Clean(sent), "").Replace("%22", "\"").Replace('\n', ' ').Replace('\t', ' ');
        return name.Length > MaxLength
            ? throw CommentRefusedException.Invalid(
                $"The name of “{Excerpt.Of(name, 40)}” has {name.Length} characters, and the limit is {MaxLength}.")
            : BodyText.IsBlank(name) ? "file" : name.Trim();
    }

    /// <summary>The nearest name that every file system takes as one file in the folder that it is saved to.</summary>
    public static string Safe(string name)
    {
        var plain = Forbidden().Replace(name, "_").Trim('.', ' ');
        var extension = Path.GetExtension(plain) is { Length: <= LongestExtension } ending ? ending : "";
        var room = MostSafeBytes - Encoding.UTF8.GetByteCount(extension);
        var stem = string.Concat(plain[..^extension.Length].EnumerateRunes().TakeWhile(rune =>
            (room -= rune.Utf8SequenceLength) >= 0)).TrimEnd('.', ' ');
        return (stem is "" || Device().IsMatch(stem) ? $"_{stem}" : stem) + extension;
    }

    [GeneratedRegex(@"[\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex Reordering();

    [GeneratedRegex("""[\\/:*?"<>|\p{Cc}\p{Cf}\p{Zl}\p{Zp}]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
