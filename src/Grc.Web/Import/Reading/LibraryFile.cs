using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Grc.Web.Import.Oscal;
using Grc.Web.Import.Sheets;
using Grc.Web.Import.Tables;
using Grc.Web.Requirements;

namespace Grc.Web.Import.Reading;

internal enum FileKind { Json, Yaml, Xml, Csv, Xlsx, Xls }

/// <summary>A file to import. Its content decides how it is read, because extensions are often wrong.</summary>
internal sealed partial class LibraryFile(string fileName, byte[] content)
{
    public FileKind Kind { get; } = KindOf(Path.GetExtension(fileName).ToUpperInvariant(), content);

    public bool IsCatalog => Kind is FileKind.Json or FileKind.Yaml or FileKind.Xml;

    /// <summary>Stops at the limit, also for a pipe, whose length is unknown.</summary>
    public static async Task<byte[]> ReadAllAsync(Stream stream, CancellationToken cancellationToken)
    {
        using var all = new MemoryStream();
        var buffer = new byte[81920];
        while (await stream.ReadAsync(buffer, cancellationToken) is var count and > 0)
        {
            if (all.Length + count > ImportLimits.FileBytes)
            {
                throw ImportLimits.FileTooLarge();
            }

            all.Write(buffer, 0, count);
        }

        return all.ToArray();
    }

    public ImportedLibrary Read(ImportOptions options)
    {
        var notes = new List<string>();
        var outline = new Outline();
        string? title = null;
        ColumnMap? map = null;
        if (IsCatalog)
        {
            var text = TextDecoder.Decode(content, options.Encoding);
            title = CatalogReader.Read(Kind switch
            {
                FileKind.Xml => CatalogXml.Parse(text),
                FileKind.Yaml => CatalogYaml.Parse(text),
                _ => CatalogJson.Parse(Encoding.UTF8.GetBytes(text)),
            }, outline);
        }
        else
        {
            map = ColumnMap.Choose(SheetChoice.Choose(Sheets(options), options, notes), options);
            TableReader.Read(map, options, outline, notes);
        }

        var name = new[] { title, Path.GetFileNameWithoutExtension(fileName), "Library" }
            .Select(PlainText.Line).First(candidate => candidate != "");
        var requirements = outline.Arrange();
        return new(PlainText.Shorten(name, Library.MaxNameLength), requirements, notes)
        {
            Doubts = map is null ? [] : [.. TextDoubts.About(map, options.WithoutId, requirements)],
            FileName = PlainText.Id(fileName),
            Sha256 = Convert.ToHexStringLower(SHA256.HashData(content)),
        };
    }

    public IReadOnlyList<Sheet> Sheets(ImportOptions options) => Kind switch
    {
        FileKind.Xlsx => Workbook.Read(content),
        FileKind.Xls => OldWorkbook.Read(content),
        _ => [CsvSheet.Read(TextDecoder.Decode(content, options.Encoding), options.Delimiter)],
    };

    private static FileKind KindOf(string extension, ReadOnlySpan<byte> content) => content switch
    {
        [(byte)'P', (byte)'K', < 8, < 9, ..] => FileKind.Xlsx,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => FileKind.Xls,
        _ when content.StartsWith("%PDF"u8) => throw new ImportException($"This is a PDF. {ImportLimits.Accepted}"),
        _ => (Start(content), extension) switch
        {
            ("", _) => throw new ImportException("The file is empty."),
            (['{', ..], not (".YAML" or ".YML")) => FileKind.Json,
            (var start, _) when XmlStart().IsMatch(start) => FileKind.Xml,
            (var start, _) when YamlStart().IsMatch(start) => FileKind.Yaml,
            (_, ".CSV" or ".TSV") => FileKind.Csv,
            (['<', ..], _) => FileKind.Xml,
            (_, ".YAML" or ".YML") => FileKind.Yaml,
            (['[', ..], _) or (_, ".JSON") => FileKind.Json,
            _ => FileKind.Csv,
        },
    };

    /// <summary>Skips white space, byte-order marks and the zero bytes of UTF-16.</summary>
    private static string Start(ReadOnlySpan<byte> content)
    {
        var start = content.TrimStart<byte>([0, 9, 10, 13, 32, 0xEF, 0xBB, 0xBF, 0xFE, 0xFF]);
        return Encoding.Latin1.GetString(start[..Math.Min(start.Length, 2000)]).Replace("\0", "");
    }

    [GeneratedRegex(@"^<(\?xml|catalog|!DOCTYPE)", RegexOptions.IgnoreCase)]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"^(([#%][^\n]*|---|\$schema:[^\n]*)?\r?\n)*(catalog|profile): *\r?\n", RegexOptions.NonBacktracking)]
    private static partial Regex YamlStart();
}
