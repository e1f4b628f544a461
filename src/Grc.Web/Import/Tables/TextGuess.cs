using System.Text.RegularExpressions;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Guesses the columns of a requirement's own words, by what they hold and with the headings as a hint.</summary>
internal sealed partial class TextGuess(ColumnMap map)
{
    private const int LongestLikelyTitle = 100;

    private readonly List<Row> _rows =
        [.. map.Table.Rows.Where(row => (map.Depth ?? map.Id)?[row] != "" && !map.Continuing.Contains(row))];

    /// <summary>The columns left that could be a requirement's text, those with a hint first.</summary>
    public List<Column> Texts =>
    [
        .. map.Free
            .Where(column => !column.Is(Meaning.Aside, Meaning.Guidance, Meaning.Status, Meaning.Parent) && IsText(column))
            .OrderBy(column => column == map.AfterId ? 0 : column.Is(Meaning.Subject, Meaning.Description) ? 1 : 2),
    ];

    /// <summary>Of several, such as one for each vendor, none is the requirement's own.</summary>
    public Column? Guidance()
    {
        var all = map.Free.Where(column => column.Is(Meaning.Guidance)).ToList();
        return all.Find(column => column.Heading.IsPlain) ?? (all is [{ HoldsWords: true } only] ? only : null);
    }

    public Column? HeadedDescription() =>
        map.AfterId is not { HoldsProse: true } && Headed(Meaning.Description) is { } found && !IsARemark(found) ? found : null;

    /// <summary>Whatever the heading says, paragraphs are no titles.</summary>
    public Column? HeadedTitle() =>
        Headed(Meaning.Title) is { } title && title.Share(text => text.Length > 300) <= 0.5 ? title : null;

    /// <summary>Fills in a title or description that no heading named outright.</summary>
    public (Column? Title, Column? Description) Unheaded(bool needsTitle, bool needsDescription)
    {
        var texts = Texts;
        if (!needsDescription)
        {
            return (needsTitle ? texts.Find(column => CanTitle(column, map.Description)) : null, null);
        }

        if (!needsTitle || texts.Count == 0)
        {
            return (null, texts.Find(column => map.Title is null || CanDescribe(column, map.Title)));
        }

        var first = texts[0];
        if (texts.Skip(1).FirstOrDefault(column => CanDescribe(column, first)) is { } longer && CanTitle(first, longer)
            && (!first.HoldsSentences || (longer.Is(Meaning.Subject) && first != map.AfterId)))
        {
            return (first, longer);
        }

        var title = texts.Skip(1).FirstOrDefault(column => CanTitle(column, first) && !column.HoldsSentences
            && (column.Index < first.Index || Covers(first, column)));
        var isOnlyATitle = title is null && first.Values.TrueForAll(value => value.Length <= LongestLikelyTitle)
            && !(first == map.AfterId && first.HoldsSentences)
            && map is { Continuing.Count: 0, MoreText: [] } && Complement(first, null) is null;
        return isOnlyATitle ? (first, null) : (title, first);
    }

    /// <summary>
    /// The description that a column of ids and texts has pushed aside, or else one that fills the gaps. Also the columns
    /// that are named as parts of one text, unless another is plainly the description.
    /// </summary>
    public List<Column> MoreText()
    {
        if (map.Description is not { } description)
        {
            return [];
        }

        var second = (description == map.AfterId ? Headed(Meaning.Description) : null) ?? Complement(description, map.Title);
        var prose = description.Is(Meaning.Subject) ? Texts.FindAll(column => column.HoldsProse) : [];
        return [.. map.Free.Where(column =>
            column == second || (prose.Contains(column) && prose.Append(description).Any(column.IsNamedLike)))];
    }

    public bool IsText(Column column) =>
        column.Distinct * 2 > Math.Min(column.Values.Count, _rows.Count) && HoldsOwnWords(column);

    /// <summary>A column that goes on in rows without an id, while the text does not, lists something else.</summary>
    public bool ListsParts(Column column) => map.Depth is null && map.Id is not null
        && column.Values.Count > 1.5 * _rows.Count(row => column[row] != "") && map.Continuing.Count == 0;

    /// <summary>
    /// Of "Name" and "Control name", the one that differs from row to row; then the plainer heading,
    /// or that which starts as the id's does.
    /// </summary>
    private Column? Headed(Meaning meaning) => map.Free
        .Where(column => column.Is(meaning) && !RestatesId(column)
            && (column.Heading.IsPlain
                || (IsText(column) && column.Share(text => text.Contains(' ') || text[0] > '\u2E80') > 0.4)))
        .MaxBy(column => (IsText(column), column.Values.Count * 2 > _rows.Count, column.Heading.IsPlain,
            meaning == Meaning.Description && column.HoldsProse,
            column.Heading.Key.AsSpan().CommonPrefixLength(map.Id?.Heading.Key) > 2 && !column.Heading.IsPlain,
            -column.Heading.Key.Length));

    /// <summary>A seldom filled "Exception details", beside a "Requirement" that has a text in most rows.</summary>
    private bool IsARemark(Column column) => !column.Heading.IsPlain && column.Values.Count * 2 < _rows.Count
        && Texts.Exists(text => text.IsPlainlyTheRequirement && text.Values.Count * 2 > _rows.Count);

    /// <summary>"Rule 1.1", "Rule 1.2" and so on.</summary>
    private bool RestatesId(Column column) =>
        map.Id is { CountsRows: false } id && _rows.Count > 3 && column.IsMostlyDistinct
        && _rows.Take(100).Select(row => id[row] == "" ? column[row] : column[row].Replace(id[row], ""))
            .Distinct().Count() == 1
        && map.Free.Any(other => other != column && other.HoldsProse);

    private bool CanTitle(Column column, Column? description) =>
        column.Values.TrueForAll(value => value.Length <= ImportLimits.TitleLength)
        && Covers(column, description) && !ListsParts(column)
        && (column.Is(Meaning.Subject)
            ? column.Length <= (description?.Length ?? column.Length) || column.Length < 60
            : !column.HoldsProse && column.Length < (description?.Length ?? 80)
                && column.Index < Math.Max(description?.Index ?? int.MaxValue, (map.Id?.Index ?? 0) + 2));

    private bool CanDescribe(Column column, Column title) =>
        (column.Is(Meaning.Subject) || column.HoldsProse || column.Length >= Math.Max(40, 1.5 * title.Length))
        && column.Length > (title.HoldsSentences ? title.Length : 0.8 * title.Length)
        && _rows.Count(row => column[row] != "") * 4 >= _rows.Count && !(title.HoldsProse && ListsParts(column));

    private bool Covers(Column column, Column? other) =>
        _rows.Count(row => column[row] != "" && other?[row] != "") >= 0.7 * _rows.Count(row => other?[row] != "");

    /// <summary>A column with text in nearly all of the many rows where the description has none.</summary>
    private Column? Complement(Column description, Column? title)
    {
        var gaps = _rows.FindAll(row => !Column.HasText(description[row]));
        return gaps.Count < Math.Max(2, _rows.Count / 10) ? null : map.Free.FirstOrDefault(column =>
            column != description && !column.Is(Meaning.Aside) && HoldsOwnWords(column)
            && gaps.Select(row => column[row]).Where(Column.HasText).Distinct().Count() >= 0.6 * gaps.Count
            && (gaps.Count(row => title?[row] is null or "") * 2 > gaps.Count || column.Values.Count < 1.5 * gaps.Count));
    }

    private bool HoldsOwnWords(Column column) => column.HoldsWords && !ListsOtherIds(column) && !Translates(column);

    /// <summary>"name[fr]" after "name", or "Text (FR)" after "Text (EN)".</summary>
    private bool Translates(Column column) =>
        Language().Replace(column.HeadingText, "") is var bare && bare != column.HeadingText
        && map.Table.Columns.Take(column.Index).Any(other => other.HoldsWords && Language().Replace(other.HeadingText, "") == bare);

    /// <summary>A mapping: mostly numbers, or cells that start with ids, and not with the row's own.</summary>
    private bool ListsOtherIds(Column column)
    {
        static bool IsMostlyIds(string cell) =>
            cell.Split([' ', '\n', ',', ';'], 60, StringSplitOptions.RemoveEmptyEntries) is var words
            && words.Count(word => word.Any(char.IsDigit) && word.Length < 25) * 3 >= words.Length;

        var sample = _rows.Where(row => Column.HasText(column[row])).Take(100).ToList();
        var isHeadedAsText = column.Heading.IsPlain && column.Is(Meaning.Subject, Meaning.Description, Meaning.Title);
        return column != map.AfterId && !isHeadedAsText
            && 0.6 * sample.Count < sample.Count(row => IsMostlyIds(column[row])
            || (Labelled.Parse(column[row]) is { Title: "", Id: var id } && !Ids.IsListMark(id) && id.Any(char.IsDigit)
                && map.Id?[row] is { } own && !id.Contains(own) && !own.Contains(id)));
    }

    [GeneratedRegex(@"(?<=\p{L})( ?[\[(][a-z]{2}[\])]|[ _-][a-z]{2})$", RegexOptions.IgnoreCase)]
    private static partial Regex Language();
}
