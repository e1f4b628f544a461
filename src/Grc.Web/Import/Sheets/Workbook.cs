using System.IO.Compression;
using System.Xml;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Sheets;

/// <summary>
/// Reads an XLSX file as a stream of XML. The libraries cannot keep the limits: ClosedXML builds the whole workbook in
/// memory, and ExcelDataReader a whole row, however wide. docs/import.md measures the latter.
/// </summary>
internal sealed class Workbook(ZipArchive zip)
{
    private const string NotAWorkbook =
        "This file is not an XLSX workbook, or it is damaged. Open it in a spreadsheet program and save it as .xlsx.";

    public static IReadOnlyList<Sheet> Read(byte[] content)
    {
        try
        {
            // ZipArchive unpacks no more of an entry than its declared length, so the sum can be trusted.
            using var zip = new ZipArchive(new MemoryStream(content, writable: false));
            return zip.Entries.Sum(entry => (double)entry.Length) > ImportLimits.UnpackedBytes
                ? throw ImportLimits.UnpackedTooLarge()
                : new Workbook(zip).Sheets();
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or FormatException or OverflowException)
        {
            throw new ImportException(NotAWorkbook);
        }
    }

    private List<Sheet> Sheets()
    {
        var workbook = Relationships("").Find(part => part.Type == "officeDocument")?.Path ?? "xl/workbook.xml";
        var parts = Relationships(workbook);
        T Load<T>(string type, Func<XmlReader, T> read, T otherwise) =>
            parts.Find(part => part.Type == type) is { } part ? Open(part.Path, read) : otherwise;

        var cells = new WorksheetReader(
            Load("sharedStrings", WorksheetReader.SharedStrings, []),
            Load("styles", WorksheetReader.Styles, []),
            Open(workbook, xml => xml.Elements("workbookPr").Any(settings => settings["date1904"] is "1" or "true")));
        var worksheets = parts.Where(part => part.Type == "worksheet").ToLookup(part => part.Id, part => part.Path);
        var listed = Open(workbook, xml => xml.Elements("sheet").Select(sheet => (
            Name: PlainText.Line(sheet["name"]),
            Hidden: sheet["state"] is "hidden" or "veryHidden",
            Path: worksheets[sheet.Attribute("id")].FirstOrDefault())).ToList());
        List<Sheet> sheets =
        [
            .. listed.Where(sheet => sheet.Path is not null)
                .DistinctBy(sheet => sheet.Path, StringComparer.OrdinalIgnoreCase)
                .Select(sheet => new Sheet(sheet.Name, Open(sheet.Path!, xml => cells.Rows(xml, sheet.Name)))
                {
                    Hidden = sheet.Hidden,
                }),
        ];
        return sheets.Count > 0 ? sheets : throw new ImportException(NotAWorkbook);
    }

    private List<Relationship> Relationships(string path)
    {
        var folder = path[..(path.LastIndexOf('/') + 1)];
        return Open($"{folder}_rels/{path[folder.Length..]}.rels", xml => xml.Elements("Relationship")
            .Select(link => new Relationship(
                link["Id"],
                link["Type"]?.Split('/')[^1],
                link["Target"] is ['/', .. var absolute] ? absolute : folder + link["Target"]))
            .ToList());
    }

    private T Open<T>(string path, Func<XmlReader, T> read)
    {
        var entry = zip.GetEntry(path)
            ?? zip.Entries.FirstOrDefault(
                entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase))
            ?? throw new ImportException(NotAWorkbook);
        using var xml =
            XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true, CheckCharacters = false });
        return read(xml);
    }

    private sealed record Relationship(string? Id, string? Type, string Path);
}
