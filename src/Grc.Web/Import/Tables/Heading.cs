using System.Text;
using System.Text.RegularExpressions;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>When a heading has words of several meanings, the first of these counts.</summary>
internal enum Meaning
{
    Guidance,

    /// <summary>About a requirement and not part of it: its owner, its evidence, a mapping.</summary>
    Aside,
    Parent,
    Depth,
    Withdrawn,
    Status,

    /// <summary>The depth in some files, and a maturity level in others.</summary>
    Level,
    Id,
    Description,
    Title,

    /// <summary>"#" or "Ref": often the id, but also used for a row counter or a cross-reference.</summary>
    Number,
    Group,

    /// <summary>"Control" or "Requirement": the id, the title or the text, depending on what the cells hold.</summary>
    Subject,

    /// <summary>A known word that says nothing, such as "of".</summary>
    Filler,
    Unknown,
}

/// <summary>The hint in a column's heading, word by word, whatever its case, accents and punctuation.</summary>
/// <param name="Meaning">What the column probably holds.</param>
/// <param name="Key">The heading's letters and digits, in lower case.</param>
/// <param name="IsPlain">Every word is known. "Control ID" is plain, and "ISO ID" may be another standard's.</param>
/// <param name="Group">The kind of group that it is about, so that "Section ID" pairs with "Section name".</param>
internal sealed partial record Heading(Meaning Meaning, string Key, bool IsPlain, string Group)
{
    /// <summary>More are a sentence, whose words say little.</summary>
    private const int MostWords = 8;

    private static readonly Dictionary<string, Meaning> Known = HeadingWords.All
        .SelectMany(list => list.Words.Split(' ', '\n').Select(word => (Bare(word), list.Meaning)))
        .ToDictionary();

    /// <summary>"No." or "ACF ID", but not "Row number" or the id "ID.AM-1".</summary>
    public bool NamesAnId => Meaning is Meaning.Id or Meaning.Number
        && (IsPlain || Key is [.., '#'] or [.., 'i', 'd'] || Key.EndsWith("identifier", StringComparison.Ordinal));

    /// <summary>What it calls a requirement, such as "criteria". Empty unless its meaning is the subject.</summary>
    public string Subject { get; private init; } = "";

    public static Heading Of(string text)
    {
        var spaced = WordStart().Replace(text.Length > 120 ? "" : Brackets().Replace(text, " "), " ");
        var words = Word().Matches(Bare(spaced)).SelectMany(word => Parts(word.Value)).ToList();
        var meanings = words.Select(word => word.Meaning).Where(one => one != Meaning.Filler).ToList();
        var meaning = words.Count > MostWords ? Meaning.Unknown : meanings.Append(Meaning.Unknown).Min();
        var isPlain = meanings.TrueForAll(other => other == meaning
            || other is Meaning.Number or Meaning.Group or Meaning.Subject
            || (meaning, other) is (Meaning.Parent, Meaning.Id) or (Meaning.Depth, Meaning.Level));
        var group = words.FindLastIndex(word => word.Meaning == Meaning.Group);
        var isSub = group > 0 && words[group - 1].Text is "sub" or "sous" or "unter";
        var isOfAGroup = group >= 0 && meaning is >= Meaning.Id and <= Meaning.Group;
        return new(meaning, KeyOf(text), isPlain, isOfAGroup ? (isSub ? "sub" : "") + words[group].Text : "")
        {
            Subject = meaning == Meaning.Subject ? words.FindLast(word => word.Meaning == meaning).Text.TrimEnd('s') : "",
        };
    }

    public static string KeyOf(string text) =>
        string.Concat(text.Take(200).Where(letter => char.IsLetterOrDigit(letter) || letter == '#')).ToLowerInvariant();

    /// <summary>How many different things the row's cells would say as headings.</summary>
    public static int CountKnown(Row row) => row.Cells.Where(cell => cell.Length is > 0 and <= 60).Select(Of)
        .Where(heading => heading.Meaning != Meaning.Unknown
            && (heading.IsPlain || heading.NamesAnId))
        .DistinctBy(heading => (heading.Meaning, heading.Group)).Count();

    /// <summary>Also takes a word apart that ends in a known one: "controlid", "Kontrollname", "管理策名".</summary>
    private static IEnumerable<(string Text, Meaning Meaning)> Parts(string word)
    {
        static Meaning Lookup(string word) => Known.TryGetValue(word, out var meaning)
            || (word is [_, _, _, .., 's'] && Known.TryGetValue(word[..^1], out meaning)) ? meaning : Meaning.Unknown;

        for (var cut = 0; cut < word.Length; cut++)
        {
            var (start, end) = (word[..cut], word[cut..]);
            if (Lookup(end) is var meaning and not Meaning.Unknown && (cut == 0 || (meaning != Meaning.Filler
                && (Lookup(start) != Meaning.Unknown || (cut >= 4 && end.Length >= 4) || end[0] >= '\u1100'))))
            {
                return [.. cut == 0 ? [] : Parts(start), (end, meaning)];
            }
        }

        return [(word, Meaning.Unknown)];
    }

    private static string Bare(string text) =>
        Accent().Replace(text.Normalize(NormalizationForm.FormD), "").Normalize().ToLowerInvariant().Replace("ß", "ss");

    [GeneratedRegex(@"\([^()]*\)|（[^（）]*）")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"(?<=[\p{Ll}\p{Lo}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})")]
    private static partial Regex WordStart();

    [GeneratedRegex(@"[Nn][°º]|[\p{L}\p{M}]+|\d+|[#№§]")]
    private static partial Regex Word();

    [GeneratedRegex(@"[\u0300-\u036F]")]
    private static partial Regex Accent();
}
