using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>A column of a table, with the measures that the guesses go by.</summary>
internal sealed partial class Column
{
    private const int SampleSize = 300;

    private readonly IReadOnlyList<Row> _rows;
    private readonly Func<Row, string> _read;
    private readonly List<string> _sample;
    private bool? _holdsWords;

    /// <summary>A column may also be worked out from others, such as the ids at the start of a text.</summary>
    public Column(int index, string headingText, IReadOnlyList<Row> rows, Func<Row, string>? read = null)
    {
        (Index, _rows, _read) = (index, rows, read ?? (row => row[index]));
        (HeadingText, Heading) = (PlainText.Shorten(PlainText.Line(headingText), 60), Heading.Of(headingText));
        Values = [.. rows.Select(_read).Where(cell => cell != "")];
        Distinct = Values.Distinct(StringComparer.OrdinalIgnoreCase).Count();

        // A row with one cell is a heading or a footer, and says nothing about its column.
        var body = rows.Where(row => row.Filled > 1).Select(_read).Where(HasText).ToList();
        body = body.Count > 0 ? body : Values;
        _sample = [.. body.Where((_, place) => place % ((body.Count / SampleSize) + 1) == 0)];
        HoldsIds = Share(Ids.LooksLikeOne) >= 0.7;
        Length = _sample.Select(text => text.Sum(letter => letter >= '\u2E80' ? 3 : 1)).DefaultIfEmpty().Average();
    }

    public int Index { get; }
    public string HeadingText { get; }
    public Heading Heading { get; init; }

    /// <summary>The cells that are not empty.</summary>
    public List<string> Values { get; }

    public int Distinct { get; }
    public bool HoldsIds { get; }

    /// <summary>
    /// On average, with a Chinese, Japanese or Korean character counted as the letters that it stands for.
    /// </summary>
    public double Length { get; }

    public string Letter => ColumnLetters.Of(Index);

    /// <summary>As messages name it: column B ("Title").</summary>
    public string Label => field ??= HeadingText == "" ? $"column {Letter}" : $"column {Letter} (\"{HeadingText}\")";

    public bool IsMostlyDistinct => Distinct * 2 > Values.Count;

    public bool HoldsWholeNumbers => Share(cell => Ids.WholeNumber(cell) is not null) == 1;

    /// <summary>Just 1, 2, 3 and so on.</summary>
    public bool CountsRows => Values.Index().All(value => Ids.WholeNumber(value.Item) == value.Index + 1);

    /// <summary>Words of its own. Cells with several lines that each start with an id are a mapping.</summary>
    public bool HoldsWords => _holdsWords ??= !HoldsIds
        && Share(text => text.Any(char.IsLetter) && !NoWords().IsMatch(text)) > 0.5
        && Share(text => text.Split('\n', 5) is [_, _, ..] lines && lines.Take(4).All(StartsWithAnId)) < 0.4;

    public bool HoldsSentences =>
        Length >= 20 && Share(text => text[^1] is '.' or '?' or ':' or ';' or '。' or '؟') >= 0.5;

    public bool HoldsProse => HoldsWords && (Length >= 80 || HoldsSentences);

    /// <summary>Prose under "Requirement", "Control" or the like, with no other word to narrow it.</summary>
    public bool IsPlainlyTheRequirement => Is(Meaning.Subject) && Heading.IsPlain && HoldsProse;

    public string this[Row row] => _read(row);

    /// <summary>False for an empty cell, and for the ways of writing one.</summary>
    public static bool HasText(string cell) => cell != "" && (cell.Length > 15 || !Nothing().IsMatch(cell));

    /// <summary>True when the heading gives this meaning to the row's own requirement, not to its group.</summary>
    public bool Is(params Meaning[] meanings) => Heading.Group == "" && meanings.Contains(Heading.Meaning);

    /// <summary>"Basic criteria" and "Further criteria" are two parts of one text.</summary>
    public bool IsNamedLike(Column? other) => other != this && Heading.Subject != "" && Heading.Subject == other?.Heading.Subject;

    public double Share(Func<string, bool> test) => _sample.Count(test) / Math.Max(_sample.Count, 1.0);

    /// <summary>The ids and the texts apart, for a column of cells like "PH-1: Keep a log."</summary>
    public (Column Ids, Column Texts)? Split()
    {
        if (!HoldsWords || Share(text => Labelled.Parse(text) is not null) < 0.7)
        {
            return null;
        }

        var parts = _rows.ToDictionary(row => row, row => Labelled.Parse(this[row]));
        return (
            new(Index, HeadingText, _rows, row => parts[row]?.Id ?? ""),
            new(Index, HeadingText, _rows, row => parts[row]?.Rest ?? this[row])
            {
                Heading = Heading with { Meaning = Meaning.Subject, Group = "" },
            });
    }

    private static bool StartsWithAnId(string line) =>
        Labelled.Parse(line) is { Title: "", Id: var id } && !Ids.IsListMark(id) && id.Any(char.IsDigit);

    [GeneratedRegex(@"^([-–—.]+|n/?a|none\.?|null|nan|tbd|not applicable)$", RegexOptions.IgnoreCase)]
    private static partial Regex Nothing();

    /// <summary>An address, a list of machine names, or data in JSON.</summary>
    [GeneratedRegex(@"^(https?://\S+$|\S*\w[_:/@]\w[\x21-\x7E]*$|\{|\[['""{])", RegexOptions.NonBacktracking)]
    private static partial Regex NoWords();
}
