using System.Globalization;
using ExcelNumberFormat;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Sheets;

/// <summary>A workbook's cell as it is shown. Its format is all that tells the id 1.10 from 1.1, or 007 from 7.</summary>
internal readonly record struct Cell(string Text, bool IsDate = false)
{
    /// <summary>The last day that a spreadsheet can show, in either date system.</summary>
    private const double LastDay = 2_957_003;

    /// <summary>The built-in formats of dates follow the reader's country, so these are written the ISO way.</summary>
    public static NumberFormat? Format(int id, string? code) => (id switch
    {
        14 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) => "yyyy-mm-dd",
        22 => "yyyy-mm-dd h:mm",
        _ when code is not null => code,
        1 => "0",
        2 => "0.00",
        3 => "#,##0",
        4 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        15 => "d-mmm-yy",
        16 => "d-mmm",
        17 => "mmm-yy",
        18 => "h:mm AM/PM",
        19 => "h:mm:ss AM/PM",
        20 or 32 or 34 => "h:mm",
        21 or 33 or 35 => "h:mm:ss",
        45 or 47 => "mm:ss",
        46 => "[h]:mm:ss",
        _ => null,
    }) is { Length: <= 255 } known ? new(known) : null;

    public static Cell Of(object? value, NumberFormat? format, bool from1904 = false)
    {
        var isDate = format is { IsDateTimeFormat: true } or { IsTimeSpanFormat: true };
        Cell Shown() => new(PlainText.Clean(format!.Format(value, CultureInfo.InvariantCulture, from1904)), isDate);
        return value switch
        {
            bool truth => new(truth ? "TRUE" : "FALSE"),
            DateTime or TimeSpan or (double and >= 0.0 and <= LastDay) when isDate => Shown(),
            DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), IsDate: true),
            double and > -1e15 and < 1e15
                when !isDate && format is { IsValid: true } && format.FormatString.Contains('0') =>
                Shown(),
            double number => new(number.ToString("G15", CultureInfo.InvariantCulture)),
            _ => new(PlainText.Clean(value?.ToString())),
        };
    }

    /// <summary>Null when every cell is empty.</summary>
    public static Row? ToRow(string sheet, int number, List<Cell> cells, SizeBudget budget)
    {
        var width = cells.FindLastIndex(cell => cell.Text != "") + 1;
        budget.Spend((width + 8) * IntPtr.Size);
        return width == 0 ? null : new(sheet, number, [.. cells.Take(width).Select(cell => budget.Spend(cell.Text))])
        {
            Dates = [.. cells.Where(cell => cell.IsDate).Select(cell => cell.Text)],
        };
    }
}
