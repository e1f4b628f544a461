using System.Text;
using ClosedXML.Excel;
using Grc.Web.Import;
using Grc.Web.Import.Reading;

namespace Grc.Web.Tests.Import;

/// <summary>Makes small files, reads them, and writes a tree on one line: "A A>A.1 A>A.2 B".</summary>
internal static class Samples
{
    public static ImportedLibrary Read(byte[] content, string name = "sample.csv", ImportOptions? options = null) =>
        new LibraryFile(name, content).Read(options ?? new());

    public static ImportedLibrary Csv(string text, ImportOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options: options);

    public static ImportedLibrary Json(string text) => Read(Encoding.UTF8.GetBytes(text), "sample.json");

    /// <summary>One of the made-up files beside the tests.</summary>
    public static byte[] Kept(string name) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Import/Files", name));

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        using var stream = new MemoryStream();
        fill(workbook);
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    public static IXLWorksheet AddRows(this XLWorkbook workbook, string name, params object[][] rows)
    {
        var sheet = workbook.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows);
        return sheet;
    }

    public static string Tree(this ImportedLibrary library) =>
        string.Join(' ', library.Requirements.Select(item => item.Parent is null ? item.Id : $"{item.Parent}>{item.Id}"));

    public static ImportedRequirement Get(this ImportedLibrary library, string id) =>
        library.Requirements.Single(item => item.Id == id);

    public static string Refusal(Func<ImportedLibrary> read) => Assert.Throws<ImportException>(read).Message;
}
