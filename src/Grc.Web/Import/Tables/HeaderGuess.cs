using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Finds the row of headings, under any titles and notes.</summary>
internal static class HeaderGuess
{
    private const int RowsSearched = 30;

    public static Row? In(Sheet sheet)
    {
        var rows = sheet.Rows.Take(RowsSearched).ToList();
        var widths = rows.Select(row => row.Filled).Where(width => width > 1).Order().ToList();
        var usualWidth = widths.Count > 1 ? widths[widths.Count / 2] : 1;
        var firstData = rows.Find(row => row.Filled * 2 > usualWidth && IsLikeTheNext(row, rows))?.Number ?? int.MaxValue;

        // A requirement may well be titled "Status", so a row with an id, or after one, must also say "ID".
        var best = rows
            .Where(row => (!StartsWithNumberedId(row) && row.Number < firstData)
                || row.Cells.Any(cell => cell.Length < 30 && Heading.Of(cell) is { Meaning: Meaning.Id, NamesAnId: true }))
            .Select(row => (Row: row, Known: Heading.CountKnown(row)))
            .DefaultIfEmpty().MaxBy(one => (one.Known, Math.Min(one.Row?.Filled ?? 0, usualWidth)));
        if (best.Known > 1 || (best.Known == 1 && best.Row.Filled >= usualWidth))
        {
            return best.Row;
        }

        // Headings in another language: the first row that is about full, as one may span two columns, unless it is
        // like the rows after it.
        var first = rows.Find(row => row.Filled >= 0.75 * usualWidth || (row.Filled > 1 && StartsWithNumberedId(row)));
        return first is null || first.Number >= firstData || StartsWithNumberedId(first)
            || (firstData == int.MaxValue
                && (Ids.LooksLikeOne(first.Cells.First(cell => cell != "")) || first.Cells.Any(cell => cell.Length > 120)))
            ? null
            : first;
    }

    private static bool IsLikeTheNext(Row row, List<Row> rows) =>
        rows.Find(next => next.Number > row.Number && next.Filled >= Math.Min(row.Filled, 2)) is { } next
        && Array.FindIndex(next.Cells, IsNumbered) is >= 0 and var column && IsNumbered(row[column]);

    private static bool StartsWithNumberedId(Row row) => row.Cells.Where(cell => cell != "").Take(2)
        .Any(cell => Ids.LooksLikeOne(cell) && cell.Any(char.IsDigit) && !cell.Contains(' '));

    private static bool IsNumbered(string cell) => (Labelled.Parse(cell)?.Id ?? cell) is var id
        && Ids.LooksLikeOne(id) && id.Any(char.IsDigit) && id.AsSpan().ContainsAny(".-") && !id.Contains(' ');
}
