using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Sheets;

/// <summary>The rows of a worksheet or a CSV file that have anything in them, as cleaned text.</summary>
/// <param name="Name">Empty for a CSV file.</param>
/// <param name="Rows">One more than the limit when the sheet is too long.</param>
internal sealed record Sheet(string Name, IReadOnlyList<Row> Rows)
{
    public bool Hidden { get; init; }

    /// <summary>Null for a worksheet.</summary>
    public char? Delimiter { get; init; }
}

/// <summary>A row, numbered as a spreadsheet shows it.</summary>
internal sealed class Row(string sheet, int number, string[] cells)
{
    public string Sheet => sheet;

    public int Number => number;

    public string[] Cells => cells;

    /// <summary>The texts of the cells that hold a date or a time, which an id never does on purpose.</summary>
    public string[] Dates { get; init; } = [];

    public int Filled { get; } = cells.Count(cell => cell != "");

    /// <summary>As messages name it.</summary>
    public string Place => sheet == "" ? $"row {number}" : $"sheet {PlainText.Quote(sheet)}, row {number}";

    public string this[int column] => column < cells.Length ? cells[column] : "";
}
