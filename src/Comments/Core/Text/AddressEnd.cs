using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Comments.Core;

/// <summary>Finds where a web address in running text ends.</summary>
internal static partial class AddressEnd
{
    /// <summary>Punctuation is the sentence's, unless more of the address follows or it closes a bracket there.</summary>
    public static int Of(string body, int start)
    {
        var at = start + Host().Match(body, start).Length;
        var (end, open) = (at, 0);
        if (at == body.Length || body[at] is not ('/' or '?' or '#'))
        {
            return end;
        }

        while (at < body.Length && Rune.TryGetRuneAt(body, at, out var rune) && MayBeInPath(rune)
            && !Stop().IsMatch(body, at))
        {
            var kind = Rune.GetUnicodeCategory(rune);
            open += kind switch { UnicodeCategory.OpenPunctuation => 1, UnicodeCategory.ClosePunctuation => -1, _ => 0 };
            if (open < 0)
            {
                break;
            }

            at += rune.Utf16SequenceLength;
            var mayEnd = !(Rune.IsPunctuation(rune) || IsJoiner(rune)) || kind == UnicodeCategory.ClosePunctuation
                || rune.Value is '/' or '_' or '-' or '#' or '%' or '&' or '@';
            end = mayEnd ? at : end;
        }

        return end;
    }

    private static bool MayBeInPath(Rune rune) => rune.IsAscii
        ? rune.Value is > ' ' and not ('<' or '>' or '"' or '`' or 0x7F)
        : Rune.IsLetter(rune) || Rune.IsNumber(rune) || Rune.IsPunctuation(rune) || IsJoiner(rune)
            || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>Unicode's Join_Control: invisible, and part of ordinary spelling in Persian and the scripts of India.</summary>
    private static bool IsJoiner(Rune rune) => rune.Value is 0x200C or 0x200D;

    /// <summary>With its scheme, user and port. A Latin last label ends where another script goes straight on.</summary>
    [GeneratedRegex("""
        \G((?i:https?)://)?([\w.:%-]{1,100}@)?
        (\[[\w:.]{1,45}\] | (?>[\w-]+\.(?=\w))*([A-Za-z0-9]+(?=\p{Lo})|[\w-]*\w))(:[0-9]{1,5})?
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Host();

    /// <summary>
    /// What the sentence goes on with when it needs no space: East Asian punctuation, a quotation mark that is no
    /// apostrophe, a long dash or an ellipsis, a mention, or the next address of a list.
    /// </summary>
    [GeneratedRegex("""
        \G( (?=[\p{IsCJKSymbolsandPunctuation}\p{IsHalfwidthandFullwidthForms}\uFE10-\uFE6F])[\p{Po}\p{Pd}]
          | (?!(?<=[\p{Lu}\p{Ll}])’[\p{Lu}\p{Ll}])[\p{Pi}\p{Pf}] | [—―…] | (?<=[,;\p{Lo}])@
          | (?<=[,;])(?i:https?):// )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Stop();
}
