using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>A sheet with its row of headings found, and the titles and notes above that left out.</summary>
internal sealed class Table
{
    public Table(Sheet sheet, int? headerRow = null)
    {
        Sheets = [sheet];
        Header = headerRow switch
        {
            null => HeaderGuess.In(sheet),
            0 => null,
            _ => sheet.Rows.FirstOrDefault(row => row.Number == headerRow)
                ?? throw new ImportException($"Row {headerRow} is empty, so it cannot hold the headings. Choose another."),
        };
        Rows = [.. sheet.Rows.Where(row => Header is null || (row.Number > Header.Number && !RepeatsHeader(row)))];
        var width = Rows.Append(Header).Max(row => row?.Cells.Length) ?? 0;
        Columns = [.. Enumerable.Range(0, width).Select(index => new Column(index, Header?[index] ?? "", Rows))];
    }

    /// <summary>Several sheets as one, their columns matched by heading and lettered as in the first.</summary>
    public Table(IReadOnlyList<Table> parts)
    {
        var columns = parts.SelectMany(part => part.Keys.Zip(part.Columns))
            .DistinctBy(column => column.First).Take(ImportLimits.Columns).ToList();
        var budget = new SizeBudget();
        (Sheets, Header) = ([.. parts.SelectMany(part => part.Sheets)], parts[0].Header);
        Rows = [.. parts.SelectMany(part =>
        {
            var places = columns.ConvertAll(column => part.Keys.IndexOf(column.First));
            budget.Spend((long)part.Rows.Count * places.Count * IntPtr.Size);
            return part.Rows.Select(row =>
                new Row(row.Sheet, row.Number, [.. places.Select(place => place < 0 ? "" : row[place])])
                {
                    Dates = row.Dates
                });
        })];
        Columns = [.. columns.Select((column, index) => new Column(index, column.Second.HeadingText, Rows))];
    }

    public IReadOnlyList<Sheet> Sheets { get; }
    public Row? Header { get; }
    public IReadOnlyList<Row> Rows { get; }
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>As a refusal names it.</summary>
    public string Name => Sheets is [{ Name: "" }] ? "The file" : $"The sheet {SheetChoice.Names(Sheets)}";

    public string Listing => string.Join(", ", Columns.Take(20).Select(column => column.Label));

    /// <summary>What tells each column from the others: its heading, and which one it is of those so headed.</summary>
    public List<(string Heading, int Twin)> Keys => field ??= [.. Columns.Select(column => (
        column.Heading.Key, Columns.Take(column.Index).Count(other => other.Heading.Key == column.Heading.Key)))];

    /// <summary>
    /// By heading or letter. A letter in capitals wins over a heading, so that every column can be named.
    /// </summary>
    public Column Find(string name)
    {
        var lettered = ColumnLetters.Parse(name.Trim()) is { } index ? Columns.ElementAtOrDefault(index) : null;
        var key = Heading.KeyOf(name);
        var headed = Columns.Where(column => key != "" && column.Heading.Key == key).ToList();
        return (lettered?.Letter == name && name != "ID" ? lettered : null) ?? headed switch
        {
            [var column] => column,
            [] => lettered
                ?? throw new ImportException($"There is no column {PlainText.Quote(name)}. {Name} has {Listing}."),
            _ => throw new ImportException(
                $"{Name} has several columns headed {PlainText.Quote(name)}. Choose one by its letter."),
        };
    }

    private bool RepeatsHeader(Row row) =>
        row.Cells.Where((cell, index) => cell != "" && cell == Header![index]).Count() * 2 > Header!.Filled;
}
