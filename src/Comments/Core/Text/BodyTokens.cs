using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Comments.Core;

/// <summary>A web address or an <c>@handle</c> in a comment's text.</summary>
/// <param name="Start">Where it begins.</param>
/// <param name="End">Just past where it ends.</param>
/// <param name="Handle">In lower case and without the <c>@</c>. Null for an address.</param>
internal readonly record struct BodyToken(int Start, int End, string? Handle)
{
    /// <summary>Where a script without spaces goes straight on, the mention that ends before it.</summary>
    public (int End, string Handle)? Shorter { get; init; }

    /// <summary>The reading that names one of some handles, the longer first, or else the likelier.</summary>
    public BodyToken Among(ICollection<string> handles) =>
        Shorter is var (end, handle) && !handles.Contains(Handle!) ? new(Start, end, handle) : this;
}

internal static partial class BodyTokens
{
    public const int LongestHandle = 64;

    private const string At = "[@＠﹫]";

    /// <summary>Part of a word in a script that puts spaces between its words and before its links.</summary>
    private const string Spaced = @"[\p{Lu}\p{Ll}\p{Lt}\p{Nd}_\p{IsCombiningDiacriticalMarks}]";

    public static bool MayBeIn(string body) => body.AsSpan().ContainsAny("@＠﹫")
        || body.Contains("://", StringComparison.Ordinal) || body.Contains("www.", StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<BodyToken> In(string body)
    {
        for (var match = Pattern().Match(body); match.Success;)
        {
            var token = match.Groups["handle"] is { Success: true } handle
                ? Mention(match.Index, handle)
                : new(match.Index, AddressEnd(body, match.Index), null);
            if (token.End >= match.Index + match.Length
                && !((token.Shorter?.Handle ?? token.Handle)?.Length > LongestHandle))
            {
                yield return token;
            }

            match = Pattern().Match(body, Math.Max(token.End, match.Index + match.Length));
        }
    }

    private static BodyToken Mention(int start, Group handle)
    {
        // A keyboard for Chinese or Japanese may also type the letters at full width.
        static string Plain(string typed) => typed.Normalize(NormalizationForm.FormKC).ToLowerInvariant();
        var spaced = SpacedStart().Match(handle.Value).Value;
        return new(start, handle.Index + handle.Length, Plain(handle.Value))
        {
            Shorter = spaced is "" ? null : (handle.Index + spaced.Length, Plain(spaced)),
        };
    }

    /// <summary>
    /// Punctuation belongs to the sentence, unless more of the address follows or it closes a bracket there.
    /// </summary>
    private static int AddressEnd(string body, int start)
    {
        var (end, at, open) = (start, start, 0);
        while (at < body.Length && Rune.TryGetRuneAt(body, at, out var rune) && MayBeInAddress(rune))
        {
            var kind = Rune.GetUnicodeCategory(rune);
            open += kind switch { UnicodeCategory.OpenPunctuation => 1, UnicodeCategory.ClosePunctuation => -1, _ => 0 };
            if (open < 0)
            {
                break;
            }

            at += rune.Utf16SequenceLength;
            var mayEnd = !Rune.IsPunctuation(rune) || kind == UnicodeCategory.ClosePunctuation
                || rune.Value is '/' or '_' or '-' or '#' or '%' or '&' or '@';
            end = mayEnd ? at : end;
        }

        return end;
    }

    private static bool MayBeInAddress(Rune rune) => rune.IsAscii
        ? rune.Value is > ' ' and not ('<' or '>' or '"' or '`' or 0x7F)
        : Rune.IsLetter(rune) || Rune.IsNumber(rune) || rune.Value == '–'
            || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    // No mention: an e-mail address, a package such as @scope/name, or a path such as example.org/@name.
    [GeneratedRegex($$"""
        (?<!{{Spaced}})(?i:https?)://[\w\[]
        | (?<!{{Spaced}}|[.@/-])(?i:www)\.[\w-]{1,63}\.\w
        | (?={{At}})(?<!{{Spaced}}|{{At}}|(?<![\w.-]|{{At}})[a-z][\w-]{0,62}(\.[\w-]{1,63}){1,4}/([^\s@]{0,100}/)?)
          {{At}}(?<handle>(?>\w+([.-]+\w+)*))(?<={{At}}[\w.-]{1,300})(?!@|/{{Spaced}})
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    [GeneratedRegex($@"^(?>{Spaced}+([.-]+{Spaced}+)*)(?=[.-]*\w)")]
    private static partial Regex SpacedStart();
}
