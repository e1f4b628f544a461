using System.Drawing;
using System.Text.RegularExpressions;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Comments.Export;

/// <summary>
/// Streams a sheet as XLSX, with its cover on a last sheet. Only values are set, so no cell is a formula.
/// </summary>
internal sealed partial class WorkbookDownload(Sheet sheet, string disposition) : IActionResult
{
    // A spreadsheet keeps 15 digits of a number, and an id may have 19.
    private const long LargestExact = 999_999_999_999_999;

    /// <summary>What a worksheet holds under its header. Further rows go on to another.</summary>
    public int RowsPerSheet { get; init; } = 1_048_575;

    public async Task ExecuteResultAsync(ActionContext context)
    {
        var (response, aborted) = (context.HttpContext.Response, context.HttpContext.RequestAborted);
        var unused = await sheet.UnusedColumnsAsync(aborted);
        await using var rows = sheet.Rows.GetAsyncEnumerator(aborted);
        var more = await rows.MoveNextAsync();
        response.ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        response.Headers.ContentDisposition = disposition;

        // Unlike the body's own stream, this one takes the few synchronous writes that end a zip entry.
        await using var workbook = await Spreadsheet.CreateNewAsync(
            response.BodyWriter.AsStream(leaveOpen: true), new() { PreserveStringWhitespace = true }, aborted);
        var styles = new Styles(workbook);
        for (var number = 1; number == 1 || more; number++)
        {
            await workbook.StartWorksheetAsync(
                $"{sheet.Name.Capitalized()}{(number > 1 ? $" {number}" : "")}", Layout(unused), aborted);
            await workbook.AddHeaderRowAsync([.. sheet.Columns.Select(column => column.Title)], styles.Header, aborted);
            for (var count = 0; more && count < RowsPerSheet; count++, more = await rows.MoveNextAsync())
            {
                await workbook.AddRowAsync(Array.ConvertAll(rows.Current, value => CellOf(value, styles)), aborted);
            }
        }

        await WriteCoverAsync(workbook, styles, aborted);
        await workbook.FinishAsync(aborted);
    }

    private static Cell CellOf(object? value, Styles styles) => value switch
    {
        null => default,
        DateTime time => new(time, styles.Time),
        DateOnly day => new(day.ToDateTime(TimeOnly.MinValue), styles.Day),
        int number => new(number, styles.Plain),
        long number and >= -LargestExact and <= LargestExact => new(number, styles.Plain),
        _ => new(EscapeLookalike().Replace(FormattableString.Invariant($"{value}"), "_x005F_"), styles.Plain),
    };

    // A spreadsheet would read "_x0041_" as "A".
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeLookalike();

    private WorksheetOptions Layout(IEnumerable<Column> unused)
    {
        var lastColumn = SpreadsheetUtility.GetColumnName(sheet.Columns.Length);
        var layout = new WorksheetOptions { FrozenRows = 1, AutoFilter = new AutoFilterOptions($"A1:{lastColumn}1") };
        foreach (var (index, column) in sheet.Columns.Index())
        {
            (layout.Column(index + 1).Width, layout.Column(index + 1).Hidden) = (column.Width, unused.Contains(column));
        }

        return layout;
    }

    private async Task WriteCoverAsync(Spreadsheet workbook, Styles styles, CancellationToken cancellationToken)
    {
        var (cover, layout) = (sheet.Cover, new WorksheetOptions());
        (layout.Column(1).Width, layout.Column(2).Width) = (26, 72);
        await workbook.StartWorksheetAsync("About", layout, cancellationToken);
        (string Name, object? Value)[] facts =
        [
            ("Export of", cover.Subject),
            ("Tenant", cover.TenantId),
            ("Filter", cover.Filter),
            ("As of (UTC)", cover.AsOf ?? cover.ExportedAt),
            ("Exported by", cover.ExportedBy.Name),
            ("Exported (UTC)", cover.ExportedAt),
            ("Log head", cover.LogHead),
            ("Exporter’s handle", cover.ExportedBy.Handle),
            ("Restricted threads", cover.Confidential?.Restricted),
            ("Admin-only threads", cover.Confidential?.Private),
            ("Names and labels of (UTC)", cover.Past?.NamesOf),
        ];
        foreach (var (name, value) in facts.Where(fact => fact.Value is not null))
        {
            await workbook.AddRowAsync([new Cell(name, styles.Header), CellOf(value, styles)], cancellationToken);
        }
    }

    private sealed class Styles(Spreadsheet workbook)
    {
        public StyleId Plain { get; } = workbook.AddStyle(Wrapped(new()));

        public StyleId Time { get; } = workbook.AddStyle(Dated("yyyy-mm-dd hh:mm:ss"));

        public StyleId Day { get; } = workbook.AddStyle(Dated("yyyy-mm-dd"));

        public StyleId Header { get; } = workbook.AddStyle(
            Wrapped(new() { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xED, 0xF0, 0xFD) } }));

        private static Style Dated(string format) =>
            Wrapped(new() { Format = NumberFormat.Custom(format), Alignment = { Horizontal = HorizontalAlignment.Left } });

        private static Style Wrapped(Style style)
        {
            (style.Alignment.WrapText, style.Alignment.Vertical) = (true, VerticalAlignment.Top);
            return style;
        }
    }
}
