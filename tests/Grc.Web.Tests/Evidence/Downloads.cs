using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using Microsoft.VisualBasic.FileIO;

namespace Grc.Web.Tests.Evidence;

internal static class Downloads
{
    /// <summary>Reads an export with another parser than the one that wrote it. Rows are keyed by the header.</summary>
    public static async Task<List<Dictionary<string, string>>> CsvAsync(this Person who, string url)
    {
        var bytes = await who.Client.GetByteArrayAsync(url);
        Assert.Equal(Encoding.UTF8.GetPreamble(), bytes[..3]);
        using var parser = new TextFieldParser(new MemoryStream(bytes)) { Delimiters = [","], TrimWhiteSpace = false };
        var header = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(header.Zip(fields).ToDictionary());
        }

        return rows;
    }

    public static async Task<XLWorkbook> WorkbookAsync(this Person who, string url) =>
        new(new MemoryStream(await who.Client.GetByteArrayAsync(url)));

    /// <summary>The first cell under a column’s title.</summary>
    public static IXLCell Under(this IXLWorksheet sheet, string title) =>
        sheet.Cell(2, sheet.Row(1).CellsUsed().Single(cell => cell.GetText() == title).Address.ColumnNumber);

    /// <summary>The text of each file in a zip, by its path.</summary>
    public static Dictionary<string, string> Unzip(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }
}
