using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;
using static Grc.Web.Import.Reading.PlainText;

namespace Grc.Web.Import.Tables;

/// <summary>Refuses the rows that a spreadsheet or an editor has damaged.</summary>
internal sealed partial class Damage(ColumnMap map, Outline outline)
{
    private readonly Table _table = map.Table;
    private readonly List<Column> _used = [.. map.Used];
    private readonly Column? _sentences =
        map.Description?.Share(text => text.EndsWith('.')) >= 0.8 ? map.Description : null;
    private bool? _othersFit;

    /// <summary>A heading that was cut at a delimiter in its brackets puts all later ones above the wrong columns.</summary>
    public static void CheckHeadings(Table table)
    {
        // The pieces may look like ids, and so keep the row from being recognised as the headings.
        var top = table.Header ?? table.Rows[0];
        var unclosed = Array.ConvertAll(top.Cells, cell => cell.AsSpan().Count('(') - cell.AsSpan().Count(')'));
        if (table.Sheets is [{ Delimiter: not null }] && table.Rows[^1] != top
            && table.Rows.All(row => row == top || row.Cells.Length < top.Cells.Length)
            && Array.FindIndex(unclosed, count => count > 0) is >= 0 and var cut && unclosed[cut..].Any(count => count < 0))
        {
            throw new ImportException(
                $"Row {top.Number}, column {ColumnLetters.Of(cut)}: the text in brackets goes on in the next cells, so the row "
                + "has more cells than any other. Put the whole cell in quotation marks, or choose each column by its letter.")
            {
                Flags = ["--id-column COLUMN"],
            };
        }
    }

    public void Check(Row row)
    {
        void Refuse(Column column, string problem) => outline.Refuse($"{row.Place}, {column.Label}", problem);

        if (Overflow(row) is { } extra)
        {
            Refuse(extra, "the row has more cells than there are headings. "
                + "Put a cell that holds the delimiter in quotation marks.");
        }
        else if (Shifted(row) is { } shifted)
        {
            Refuse(shifted, "the row's cells seem to have moved sideways. Put each back under its heading.");
        }

        foreach (var column in _used.Where(column => SpreadsheetError().IsMatch(column[row])))
        {
            Refuse(column, column[row] == WorksheetReader.NotCalculated
                ? "the formula has no result. Open the workbook in a spreadsheet program and save it again."
                : $"the cell holds the spreadsheet error {column[row]}. Type its value.");
        }

        var id = map.Id?[row] ?? "";
        var converted = Converted().Match(id);
        if (converted.Success || (id != "" && row.Dates.Contains(id)))
        {
            var kind = converted.Groups["number"].Success ? "number" : "date";
            Refuse(map.Id!, $"the spreadsheet has turned the id into the {kind} {Quote(id)}. "
                + "Format the column as text and enter it again.");
            outline.LacksAnId = true;
        }
    }

    /// <summary>
    /// A stray delimiter shifts cells to the right. If the last one was empty, only the count shows it.
    /// </summary>
    private Column? Overflow(Row row)
    {
        if (_table.Sheets[0].Delimiter is null || _table.Header?.Cells.Length is not { } width
            || row.Cells.Length <= width)
        {
            return null;
        }

        _othersFit ??= _table.Rows.Any(other => other.Cells.Length == width);
        return _table.Columns.Skip(width).FirstOrDefault(column => column[row] != "")
            ?? (_othersFit == true && row[width - 1] != "" ? _table.Columns[width] : null);
    }

    /// <summary>
    /// The row's sentence is missing from the description, and stands alone to the right, or in the title.
    /// </summary>
    private Column? Shifted(Row row)
    {
        if (_sentences is null || _sentences[row].EndsWith('.'))
        {
            return null;
        }

        var next = _table.Columns.ElementAtOrDefault(_sentences.Index + 1);
        var lostItsId = map.Id?.HoldsIds == true && map.Id[row] is not "" and var id && !Ids.LooksLikeOne(id);
        return next is { HeadingText: "", Values: [var only] } && next[row] == only && only.EndsWith('.') ? next
            : lostItsId && _sentences[row] == "" && map.Title?[row].EndsWith('.') == true ? map.Id
            : null;
    }

    [GeneratedRegex(@"^#(REF!|N/A|NAME\?|VALUE!|DIV/0!|NUM!|NULL!|SPILL!|CALC!)$")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(@"^(\d\d?[-.] ?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(-\d{2,4})?"
        + @"|(?<number>\d([.,]\d+)?[Ee][+-]\d\d|\d+,\d+))$")]
    private static partial Regex Converted();
}
