using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;
using Grc.Web.Import.Tables;

namespace Grc.Web.Import.Wizard;

/// <summary>As much of a spreadsheet as could be read, so that a wrong guess can be put right on the same page.</summary>
internal sealed class ColumnsPage
{
    public static readonly (string Name, string Label)[] Encodings =
    [
        ("windows-1252", "Western European"), ("windows-1250", "Central European"),
        ("windows-1251", "Cyrillic"), ("windows-1253", "Greek"), ("windows-1254", "Turkish"), ("windows-1255", "Hebrew"),
        ("windows-1256", "Arabic"), ("windows-1257", "Baltic"), ("windows-1258", "Vietnamese"), ("windows-874", "Thai"),
        ("shift_jis", "Japanese"), ("gb18030", "Simplified Chinese"), ("big5", "Traditional Chinese"),
        ("cp949", "Korean"), ("macintosh", "Mac"), ("utf-16", "Unicode without a byte-order mark"),
    ];

    public ColumnsPage(PendingImport import, ImportChoices choices, IReadOnlyList<string> problems)
    {
        (Import, Choices, Problems) = (import, choices, problems);
        var (file, options) = (import.Open(), choices.ToOptions());
        (IsWorkbook, Flat) = (file.Kind != FileKind.Csv, options.Flat);
        try
        {
            Sheets = file.Sheets(options);
            if (IsWorkbook && options.Sheet is null)
            {
                var (chosen, rivals) = SheetChoice.Likeliest(Sheets);
                Doubts.AddRange(rivals.Count == 0 ? [] : [SheetChoice.Question([.. chosen, .. rivals])]);
                options = options with { Sheet = [.. chosen.Select(sheet => sheet.Name)] };
                Choices = choices with { Sheet = options.Sheet };
            }

            Table = SheetChoice.Choose(Sheets, options, Notes);
            Map = ColumnMap.Choose(Table, options);
            var outline = new Outline();
            TableReader.Read(Map, options, outline, []);
            Doubts.AddRange(TextDoubts.About(Map, options.WithoutId, outline.Arrange()));
        }
        catch (ImportException refusal)
        {
            Problems = refusal.Problems;
        }
    }

    public PendingImport Import { get; }
    public ImportChoices Choices { get; }
    public IReadOnlyList<string> Problems { get; }
    public List<string> Notes { get; } = [];
    public List<string> Doubts { get; } = [];
    public bool IsWorkbook { get; }
    public bool Flat { get; }
    public IReadOnlyList<Sheet> Sheets { get; } = [];
    public Table? Table { get; }
    public ColumnMap? Map { get; }
}

/// <summary>One list of the table's columns to choose from.</summary>
internal sealed record ColumnField(Table Table, string Name, string Label, Column? Chosen, string? Hint = null)
{
    public string ElementId { get; init; } = Name;
}
