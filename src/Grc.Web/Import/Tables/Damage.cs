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
    private bool? _othersFit;

    public void Check(Row row)
    {
        void Refuse(Column column, string problem) => outline.Refuse($"{row.Place}, {column.Label}", problem);

        if (Overflow(row) is { } extra)
        {
            Refuse(extra, "the row has more cells than there are headings. "
                + "Put a cell that holds the delimiter in quotation marks.");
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

    [GeneratedRegex(@"^#(REF!|N/A|NAME\?|VALUE!|DIV/0!|NUM!|NULL!|SPILL!|CALC!)$")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(@"^(\d\d?[-.] ?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(-\d{2,4})?"
        + @"|(?<number>\d([.,]\d+)?[Ee][+-]\d\d|\d+,\d+))$")]
    private static partial Regex Converted();
}
