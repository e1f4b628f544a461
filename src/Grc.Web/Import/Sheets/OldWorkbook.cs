using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using ExcelNumberFormat;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Sheets;

/// <summary>Reads an .xls file.</summary>
internal static class OldWorkbook
{
    public static IReadOnlyList<Sheet> Read(byte[] content)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(content, writable: false));
            var (sheets, budget) = (new List<Sheet>(), new SizeBudget());
            do
            {
                var name = PlainText.Line(reader.Name);
                sheets.Add(new(name, [.. Rows(reader, name, budget)]) { Hidden = reader.VisibleState != "visible" });
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not ImportException)
        {
            // The library lets a damaged file surface as whichever exception it runs into.
            throw new ImportException(error is InvalidPasswordException
                ? "This workbook has a password. Save it without one."
                : "This is not an .xls workbook, or it is damaged or has a password. "
                    + "Open it in a spreadsheet program and save it as .xlsx without a password.");
        }
    }

    private static IEnumerable<Row> Rows(IExcelDataReader reader, string sheet, SizeBudget budget)
    {
        var formats = new Dictionary<int, NumberFormat?>();
        Cell Read(int column) => Cell.Of(
            reader.GetValue(column) is var value && value is int whole ? (double)whole : value,
            reader.GetNumberFormatIndex(column) is var id && formats.TryGetValue(id, out var known)
                ? known
                : formats[id] = Cell.Format(id, reader.GetNumberFormatString(column)));

        for (var number = 1; reader.Read(); number++)
        {
            budget.Spend(reader.FieldCount);
            var cells = Enumerable.Range(0, Math.Min(reader.FieldCount, ImportLimits.Columns)).Select(Read).ToList();
            if (Cell.ToRow(sheet, number, cells, budget) is { } row)
            {
                yield return row;
            }
        }
    }
}
