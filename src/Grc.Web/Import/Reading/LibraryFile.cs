using System.Security.Cryptography;
using Grc.Web.Import.Oscal;
using Grc.Web.Import.Sheets;
using Grc.Web.Import.Tables;
using Grc.Web.Requirements;

namespace Grc.Web.Import.Reading;

internal enum FileKind { Oscal, Csv, Xlsx }

/// <summary>A file to import. Its content decides how it is read, because extensions are often wrong.</summary>
internal sealed class LibraryFile(string fileName, byte[] content)
{
    private const string Accepted = "Import reads OSCAL catalog JSON, CSV and XLSX.";

    public FileKind Kind { get; } = KindOf(Path.GetExtension(fileName).ToUpperInvariant(), content);

    /// <summary>Stops at the limit, also for a pipe, whose length is unknown.</summary>
    public static async Task<byte[]> ReadAllAsync(Stream stream, CancellationToken cancellationToken)
    {
        using var all = new MemoryStream();
        var buffer = new byte[81920];
        while (await stream.ReadAsync(buffer, cancellationToken) is var count and > 0)
        {
            all.Write(
                buffer, 0, all.Length + count <= ImportLimits.FileBytes ? count : throw ImportLimits.FileTooLarge());
        }

        return all.ToArray();
    }

    public ImportedLibrary Read(ImportOptions options)
    {
        var notes = new List<string>();
        var outline = new Outline();
        string? title = null;
        if (Kind == FileKind.Oscal)
        {
            title = CatalogReader.Read(TextDecoder.Decode(content, options.Encoding, notes), outline);
        }
        else
        {
            var table = Table.Choose(Sheets(options, notes), options, notes);
            TableReader.Read(table, ColumnMap.Choose(table, options), outline, notes);
        }

        var name = new[] { title, Path.GetFileNameWithoutExtension(fileName), "Library" }
            .Select(PlainText.Line).First(candidate => candidate != "");
        return new(PlainText.Shorten(name, Library.MaxNameLength), outline.Arrange(), notes)
        {
            FileName = fileName,
            Sha256 = Convert.ToHexStringLower(SHA256.HashData(content)),
        };
    }

    public IReadOnlyList<Sheet> Sheets(ImportOptions options, List<string> notes) => Kind == FileKind.Xlsx
        ? Workbook.Read(content)
        : [CsvSheet.Read(TextDecoder.Decode(content, options.Encoding, notes), options.Delimiter)];

    private static FileKind KindOf(string extension, ReadOnlySpan<byte> content) => content switch
    {
        [(byte)'P', (byte)'K', < 8, < 9, ..] => FileKind.Xlsx,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new ImportException(
            "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password."),
        _ when content.StartsWith("%PDF"u8) => throw new ImportException($"This is a PDF. {Accepted}"),
        _ => (FirstCharacter(content), extension) switch
        {
            (null, _) => throw new ImportException("The file is empty."),
            ('{', _) => FileKind.Oscal,
            (_, ".CSV" or ".TSV") => FileKind.Csv,
            ('<', _) => throw new ImportException($"This is XML or a web page. {Accepted}"),
            (_, ".YAML" or ".YML") => throw new ImportException($"This is YAML. {Accepted}"),
            ('[', _) or (_, ".JSON") => FileKind.Oscal,
            _ => FileKind.Csv,
        },
    };

    /// <summary>Skips white space, byte-order marks and the zero bytes of UTF-16.</summary>
    private static char? FirstCharacter(ReadOnlySpan<byte> content)
    {
        ReadOnlySpan<byte> skipped = [0, 9, 10, 13, 32, 0xEF, 0xBB, 0xBF, 0xFE, 0xFF];
        var index = content.IndexOfAnyExcept(skipped);
        return index < 0 ? null : (char)content[index];
    }
}
