using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;

namespace Comments.Export;

/// <summary>A table to download. A cell is text, a whole number, a day, a UTC time or null.</summary>
/// <remarks><c>TextLengths</c> tells a workbook, before its first row, which text columns it can hide.</remarks>
internal sealed record Sheet(
    string Name, ExportCover Cover, Column[] Columns, IAsyncEnumerable<object?[]> Rows, IQueryable<int> TextLengths)
{
    // Excel's limit is 32,767. This leaves room for a whole last character and the mark that keeps a cell text.
    private const int CellLength = 32_760;

    /// <summary>Enough for the longest comment, even if each of its characters takes two UTF-16 units.</summary>
    public static Column[] TextColumns { get; } =
        [new("Text", 80), .. Enumerable.Range(2, 4).Select(part => new Column($"Text, part {part}", 12))];

    public static IEnumerable<object?> TextCells(string text)
    {
        var start = 0;
        foreach (var _ in TextColumns)
        {
            var end = Math.Min(text.Length, start + CellLength);
            end += end < text.Length && char.IsLowSurrogate(text[end]) ? 1 : 0;
            yield return end > start ? text[start..end] : null;
            start = end;
        }
    }

    /// <summary>The further parts of the text that are sure to stay empty.</summary>
    public async Task<IEnumerable<Column>> UnusedColumnsAsync(CancellationToken cancellationToken)
    {
        // Some databases count a character once where a cell counts it twice, and a log entry may add a few lines.
        var longest = await TextLengths.MaxAsync(length => (int?)length, cancellationToken) ?? 0;
        return TextColumns.Skip((((longest * 2) + 200) / CellLength) + 1);
    }

    public static string AcceptFormat(string? format) => format is null or "csv" or "xlsx"
        ? format ?? "csv"
        : throw CommentRefusedException.Invalid(
            $"This cannot be exported as \"{format}\". Choose csv or xlsx, or print or zip for threads.");

    /// <param name="format">One that has been accepted.</param>
    public IActionResult Download(string format) => format is "csv"
        ? new CsvDownload(this, Disposition(format))
        : new WorkbookDownload(this, Disposition(format));

    /// <summary>The Content-Disposition header, with a file name.</summary>
    public string Disposition(string extension)
    {
        // A host's id for a tenant can be anything.
        var tenant = string.Concat(Cover.TenantId.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        var past = Cover.AsOf is { } asOf ? FormattableString.Invariant($"-as-of-{asOf:yyyyMMdd-HHmmss}") : "";
        var attachment = new ContentDispositionHeaderValue("attachment");
        attachment.SetHttpFileName(
            FormattableString.Invariant($"{Name}-{tenant}-{Cover.ExportedAt:yyyyMMdd-HHmmss}{past}.{extension}"));
        return $"{attachment}";
    }
}

internal sealed record Column(string Title, int Width);
