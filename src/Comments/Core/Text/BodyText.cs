using System.Globalization;
using System.Text;

namespace Comments.Core;

/// <summary>Turns what somebody typed or pasted into text that every database and export holds alike.</summary>
internal static class BodyText
{
    public const int MaxLength = 65_535;

    /// <summary>Cleans the text, and refuses it if it is blank or too long.</summary>
    public static string Accept(string? typed)
    {
        var body = Clean(typed ?? "");
        if (IsBlank(body))
        {
            throw CommentRefusedException.Invalid("A comment is required: it can’t be empty.");
        }

        var characters = body.Length - body.Count(char.IsLowSurrogate);
        if (characters > MaxLength)
        {
            throw CommentRefusedException.Invalid(FormattableString.Invariant(
                $"This comment has {characters:N0} characters, and the limit is {MaxLength:N0}. Shorten it or split it."));
        }

        return body;
    }

    public static bool IsBlank(string text) => !text.EnumerateRunes().Any(IsVisible);

    /// <summary>Makes every line end a line feed, and drops the other control characters but tab.</summary>
    public static string Clean(string typed)
    {
        var text = new StringBuilder(typed.Length);
        // A word processor's manual line break is a vertical tab. Half a surrogate pair comes out as U+FFFD.
        foreach (var rune in typed.ReplaceLineEndings("\n").Replace('\v', '\n').EnumerateRunes())
        {
            if (rune.Value is '\n' or '\t' || !(Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF))
            {
                text.Append(CultureInfo.InvariantCulture, $"{rune}");
            }
        }

        return text.ToString();
    }

    private static bool IsVisible(Rune rune) =>
        !Rune.IsWhiteSpace(rune)
        && Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Format or UnicodeCategory.NonSpacingMark)
        && rune.Value is not (0x115F or 0x1160 or 0x2800 or 0x3164 or 0xFFA0); // Hangul fillers and the blank braille cell
}
