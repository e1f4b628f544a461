using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Shared;

/// <summary>
/// Folds text so that what people type finds what others pasted: case, accents, invisible characters, widths, and the
/// kinds of space, dash and quotation mark make no difference. A change to it must raise <see cref="Version"/>, and
/// come with a migration, because the app refolds its own rows only when it has one to apply.
/// </summary>
internal static partial class Searching
{
    public const int Version = 1;

    /// <summary>Each is a condition in SQL.</summary>
    private const int MostTerms = 12;

    private const int LongestTerm = 200;

    /// <summary>Letters that a keyboard without them replaces with the one beneath. Unicode does not relate them.</summary>
    private const string Variants = "ıøłđðħ\u06CC\u06A9";

    private const string Usual = "iolddh\u064A\u0643";

    /// <summary>One ligature stands for 18 characters. It stays as it is, so that no text grows out of bounds.</summary>
    private const int MostGrowth = 4;

    private static readonly char[] Punctuation = ['\'', ',', '.', ';', ':', '?', '!', '¿', '¡', '。', '、', '؟', '،'];

    /// <summary>What each single character folds to, once it has been met.</summary>
    private static readonly string?[] Known = new string?[char.MaxValue + 1];

    /// <param name="text">What to fold.</param>
    /// <param name="origins">Gets, for each character of the result, the part of the text that it stands for.</param>
    public static string Fold(string text, List<Range>? origins = null)
    {
        var folded = new StringBuilder(text.Length);
        for (var at = 0; at < text.Length;)
        {
            var isAscii = char.IsAscii(text[at]) && (at + 1 == text.Length || char.IsAscii(text[at + 1]));
            var end = at + (isAscii ? 1 : StringInfo.GetNextTextElementLength(text, at));
            foreach (var letter in end == at + 1 ? Known[text[at]] ??= FoldOne(text[at..end]) : FoldOne(text[at..end]))
            {
                var isSpace = char.IsWhiteSpace(letter);
                if (isSpace ? folded.Length > 0 && folded[^1] != ' ' : !char.IsControl(letter))
                {
                    folded.Append(isSpace ? ' ' : letter);
                    origins?.Add(at..end);
                }
            }

            at = end;
        }

        return folded.ToString().TrimEnd(' ');
    }

    /// <summary>The folded words of a search, and each phrase in quotation marks whole, the longest first.</summary>
    public static string[] Terms(string? search) =>
    [
        .. Term().Matches(Fold(search ?? "")).Select(Sought)
            .Where(term => term != "").Distinct().Take(MostTerms)
            .Select(term => string.Concat(term.EnumerateRunes().Take(LongestTerm)))
            .OrderByDescending(term => term.Length),
    ];

    // A word that was copied from a sentence may have brought its punctuation. Brackets inside it, as in AC-2(1), are its own.
    private static string Sought(Match term)
    {
        if (term.Groups["phrase"].Success)
        {
            return term.Groups["phrase"].Value.Trim();
        }

        var word = term.Value.Trim(Punctuation);
        while (word is ['(' or '[', ..] || (word is [.., ')' or ']'] && word.Count(IsClosing) > word.Count(IsOpening)))
        {
            // "(a)" and "(12)" name a part of a requirement.
            if (word is ['(' or '[', .. var inside, ')' or ']'] && inside.Length <= 2)
            {
                break;
            }

            word = (IsOpening(word[0]) ? word[1..] : word[..^1]).Trim(Punctuation);
        }

        return word is "" ? term.Value : word;

        static bool IsOpening(char letter) => letter is '(' or '[';
        static bool IsClosing(char letter) => letter is ')' or ']';
    }

    private static string FoldOne(string grapheme)
    {
        // Typed in place of an apostrophe, and would come apart into a space and an accent.
        var apart = Folding.Fold(grapheme.Replace('´', '\'')).Normalize(NormalizationForm.FormKD);
        if (apart.Length > MostGrowth * grapheme.Length)
        {
            return grapheme;
        }

        // Case is folded again without the accents, as İ has no lower case of its own.
        return string.Concat(Folding.Fold(Ignored().Replace(apart, "")).EnumerateRunes().Select(Plain));
    }

    private static string Plain(Rune rune) => (Rune.GetUnicodeCategory(rune), rune.Value) switch
    {
        (UnicodeCategory.Format, _) or (UnicodeCategory.NonSpacingMark, >= 0xE0000) => "",
        (UnicodeCategory.DashPunctuation, _) or (_, '−') => "-",
        (UnicodeCategory.DecimalDigitNumber, _) => Rune.GetNumericValue(rune).ToString(CultureInfo.InvariantCulture),

        // Unicode does not tell single quotation marks from double ones.
        (_, '‘' or '’' or '‚' or '‛' or '‹' or '›' or 'ʼ' or 'ʻ' or '′' or '׳') => "'",
        (UnicodeCategory.InitialQuotePunctuation or UnicodeCategory.FinalQuotePunctuation, _)
            or (_, '„' or '״' or (>= '「' and <= '』')) => "\"",
        (_, 'ß' or 'ẞ') => "ss",
        (_, 'æ') => "ae",
        (_, 'œ') => "oe",
        _ => rune.IsBmp && Variants.IndexOf((char)rune.Value) is >= 0 and var at ? $"{Usual[at]}" : $"{rune}",
    };

    /// <summary>
    /// Accents, the vowel points that writers leave out, and the invisible characters outside the category Format. In
    /// other scripts a mark makes another word.
    /// </summary>
    [GeneratedRegex(@"[\p{IsCombiningDiacriticalMarks}\p{IsCombiningDiacriticalMarksforSymbols}\p{IsVariationSelectors}]"
        + @"|(?=[\p{IsHebrew}\p{IsArabic}])[\p{Mn}\u0640]|[\u115F\u1160\u17B4\u17B5\u180B-\u180F]")]
    private static partial Regex Ignored();

    [GeneratedRegex("""("(?<phrase>[^"]*)"|[^ "]+)""")]
    private static partial Regex Term();
}
