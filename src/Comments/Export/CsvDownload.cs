using System.Globalization;
using Comments.Core;
using CsvHelper;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Export;

/// <summary>Streams a sheet as CSV. It has no second sheet for a cover, so every row ends with the log's head.</summary>
internal sealed class CsvDownload(Sheet sheet, string disposition) : IActionResult
{
    public async Task ExecuteResultAsync(ActionContext context)
    {
        var (response, aborted) = (context.HttpContext.Response, context.HttpContext.RequestAborted);
        response.ContentType = "text/csv; charset=utf-8";
        response.Headers.ContentDisposition = disposition;
        await WriteAsync(sheet, response.Body, aborted);
    }

    public static async Task WriteAsync(Sheet sheet, Stream into, CancellationToken aborted)
    {
        // Without the byte-order mark Excel reads the file in the local code page.
        await using var csv = CsvWriter.Create(into, new CsvWriterOptions { WriteByteOrderMark = true }, leaveOpen: true);
        await using var rows = sheet.Rows.GetAsyncEnumerator(aborted);
        var (cover, more) = (sheet.Cover, await rows.MoveNextAsync());
        // That there was nothing to export is evidence too, so with no rows the header holds the cover's values.
        var (asOfTitle, headTitle) = more
            ? ("As of (UTC)", "Log head")
            : ($"As of (UTC): {(cover.AsOf ?? cover.ExportedAt).ToIso()}", $"Log head: {cover.LogHead}");
        await WriteAsync(csv, [.. sheet.Columns.Select(column => column.Title), asOfTitle, headTitle], aborted);
        for (; more; more = await rows.MoveNextAsync())
        {
            await WriteAsync(csv, [.. rows.Current, cover.AsOf, cover.LogHead], aborted);
        }
    }

    private static async Task WriteAsync(CsvWriter csv, object?[] cells, CancellationToken cancellationToken)
    {
        foreach (var cell in cells)
        {
            if (cell is string text)
            {
                // Always quoted, or a spreadsheet that splits at semicolons could find a formula after one.
                csv.WriteField(NeedsGuard(text) ? $"'{text}" : text, CsvQuoting.Always);
            }
            else
            {
                csv.WriteField(cell switch
                {
                    DateTime time => time.ToIso(),
                    DateOnly day => day.ToIso(),
                    _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
                });
            }
        }

        await csv.EndRecordAsync(cancellationToken);
    }

    // An apostrophe keeps a spreadsheet from reading a formula or a number. A tab would not show, but a reader that
    // trims cells would remove it. Text that starts with an apostrophe gets one too, so that the guard can be undone.
    private static bool NeedsGuard(string text) => text.AsSpan().TrimStart() switch
    {
        ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] => true,
        [>= '0' and <= '9', ..] when !text.Any(char.IsLetter) => true,
        _ => text is ['\t' or '\'', ..],
    };
}
