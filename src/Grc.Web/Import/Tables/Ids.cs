using System.Globalization;
using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Tables;

/// <summary>The ids of a table, and the tree that they spell out: AC-2(1) is under AC-2, 1.10 under 1.</summary>
internal sealed partial class Ids
{
    private readonly Dictionary<string, string> _byStem = new(Outline.IdComparer);
    private readonly HashSet<string> _all = new(Outline.IdComparer);

    public Ids(IEnumerable<string> ids)
    {
        var inOrder = ids.Where(id => id != "").ToList();
        foreach (var id in inOrder)
        {
            _all.Add(id);
            _byStem.TryAdd(id.TrimEnd('.'), id);
        }

        // "Requirement 1" stands above 1.1.
        foreach (var id in _all.Where(id => WordAndNumber().IsMatch(id)))
        {
            _byStem.TryAdd(id[(id.IndexOf(' ') + 1)..], id);
        }

        // So does V1, where 1.1 comes straight after it.
        foreach (var (id, next) in inOrder.Zip(inOrder.Skip(1)))
        {
            if (string.Concat(id.SkipWhile(char.IsLetter)) is var number && number != id && Stems(next).Contains(number))
            {
                _byStem.TryAdd(number, id);
            }
        }
    }

    /// <summary>Also unwraps ="1.10" and '1.10, the ways to keep a spreadsheet from taking an id for a number.</summary>
    public static string From(string cell) => PlainText.Id(cell switch
    {
        ['=', '"', .. var text, '"'] => text,
        ['\'', >= '0' and <= '9', ..] => cell[1..],
        _ => cell,
    });

    public static bool LooksLikeOne(string text) => text.Length <= 40 && (text.Any(char.IsDigit)
        ? (text.Count(char.IsWhiteSpace) <= (text.Length <= 14 ? 2 : 0) || WordAndNumber().IsMatch(text))
            && text.Count(letter => letter >= '\u2E80') < 6
        : Abbreviation().IsMatch(text));

    /// <summary>Takes "2" and also "2.0", which data tools write for a column with gaps.</summary>
    public static int? WholeNumber(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && decimal.IsInteger(number) && number is >= 0 and <= int.MaxValue ? (int)number : null;

    public bool Contains(string id) => _all.Contains(id);

    /// <summary>What a parent cell refers to, or null when it stands for no parent.</summary>
    public string? Referred(string cell) => From(cell) switch
    {
        var id when _all.Contains(id) => id,
        [.. var whole, '.', '0'] when _all.Contains(whole) => whole,
        "" or "-" or "–" or "—" or "0" or "null" or "NULL" or "None" or "none" => null,
        var id => id,
    };

    /// <summary>The longest id that this one continues, where a heading numbered 2.0 stands for 2.</summary>
    public string? ParentOf(string id)
    {
        foreach (var stem in Stems(id))
        {
            if ((_byStem.GetValueOrDefault(stem) ?? _byStem.GetValueOrDefault(stem + ".0")) is { } parent
                && !Outline.IdComparer.Equals(parent, id))
            {
                return parent;
            }
        }

        return null;
    }

    /// <summary>The longest stem that all have, or the first id when the others continue it.</summary>
    public static string? Shared(List<string> ids) =>
        ids.Take(1).SelectMany(Stems).FirstOrDefault(stem => ids.TrueForAll(id => Stems(id).Contains(stem)))
        ?? (ids is [var first, _, ..] && Heads(first, ids) ? first : null);

    public static bool Heads(string id, List<string> others) =>
        others.TrueForAll(other => other == id || other == "" || Stems(other).Contains(id));

    /// <summary>"2", "b." or "(iv)": it may well mean something only under its parent.</summary>
    public static bool IsListMark(string id) => ListMark().IsMatch(id);

    /// <summary>The id cut off before each of its parts, longest first: 3.1 and 3 for 3.1.22.</summary>
    public static IEnumerable<string> Stems(string id)
    {
        for (var end = Math.Min(id.TrimEnd('.').Length, ImportLimits.IdLength) - 1; end > 0; end--)
        {
            var (before, after) = (id[end - 1], id[end]);
            var endsAPart = char.IsLetterOrDigit(before) || before is ')' or ']';
            var startsAPart = char.IsLetterOrDigit(after)
                ? char.IsDigit(before) != char.IsDigit(after) && char.IsLetterOrDigit(before)
                : after is '.' or '-' or '–' or '‑' or '_' or '(' or '[' or '/' or ':' or ',' or ' ';
            if (endsAPart && startsAPart)
            {
                yield return id[..end];
            }
        }
    }

    [GeneratedRegex(@"^\p{Lu}[\p{Lu}&]{0,4}([.\-_]\p{L}{1,5})*$")]
    private static partial Regex Abbreviation();

    [GeneratedRegex(@"^\p{L}+\.? [\p{Lu}.]{0,3}\d[\w.()-]*( ?\(\w+\))*$")]
    private static partial Regex WordAndNumber();

    [GeneratedRegex(@"^\(?(\d{1,3}|\p{L}|[ivx]{2,4})[.)]?$")]
    private static partial Regex ListMark();
}
