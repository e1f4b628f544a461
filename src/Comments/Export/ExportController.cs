using System.Globalization;
using Comments.Activity;
using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Export;

internal sealed class ExportController(
    CommentTables tables, CommentAccess access, ExportThreads exportThreads, CardTexts texts, Links links, RateLimits limits)
    : ListController
{
    /// <summary>The report is built in memory, also for a bundle. The other formats stream, and have no limit.</summary>
    private const int MostInReport = 20_000;
    private const int MostCharactersInReport = 8_000_000;

    private static readonly string[] MomentFormats = ["yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFK"];

    [HttpGet("comments/export")]
    [Transfer(TransferKind.Export)]
    public async Task<IActionResult> Export(string? format, string? asOf, string? firm, [FromServices] Firms firms)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Item, Aborted);
        Parser.RequireApplicable(Request.Query, query);
        var reader = firm is null ? Me : await StandInAsync(firms, firm, query.Item, isOfThePast: asOf is not null);
        if (asOf is not null)
        {
            RequireAuditor();
        }

        var moment = asOf is null ? (DateTime?)null : ReadMoment(asOf);
        format = format is "print" or "zip" ? format : Sheet.AcceptFormat(format);
        limits.CountExport(Me);

        var selection = await exportThreads.SelectAsync(reader, query, moment, Request.AsksForPrivate(), Aborted);
        if (format is "print")
        {
            return PartialView(Report.View, await ReportAsync(selection, format));
        }

        var lengths = selection.CommentsOfThreads.Select(comment => comment.Body.Length);
        Sheet SheetOf(ExportCover cover, IAsyncEnumerable<ExportedThread> threads) =>
            new("comments", cover, ThreadSheet.Columns, ThreadSheet.Rows(threads, cover, texts, links), lengths);
        if (format is "zip")
        {
            var report = await ReportAsync(selection, format) with { IsInBundle = true };
            return new BundleDownload(report, SheetOf(report.Cover, report.Threads.ToAsyncEnumerable()), tables);
        }

        var export = await exportThreads.IssueAsync(selection, format, Aborted);
        return SheetOf(export.Cover, export.Threads).Download(format);
    }

    [HttpGet("comments/log/export")]
    [Transfer(TransferKind.Export)]
    public async Task<IActionResult> ExportLog(string? format, [FromServices] ExportLog exportLog)
    {
        RequireAuditor();
        var filter = LogFilter.Read(Request.Query);
        format = Sheet.AcceptFormat(format);
        limits.CountExport(Me);
        return (await exportLog.IssueAsync(Me, filter, Request.AsksForPrivate(), format, Aborted)).Download(format);
    }

    private async Task<CommentUser> StandInAsync(Firms firms, string key, ItemKey? item, bool isOfThePast)
    {
        if (!Me.MayAudit())
        {
            throw CommentRefusedException.Forbidden("Only admins can export for a firm.");
        }

        var firm = (await firms.LoadAsync(Aborted)).FirstOrDefault(one => one.Key == key)
            ?? throw CommentRefusedException.NotFound();
        if (isOfThePast)
        {
            throw CommentRefusedException.Invalid("An export for a firm holds what it sees today. Leave out either the time or the firm.");
        }

        var standIn = Me.LookingAs(key);
        if (item is not null && !await access.MaySeeAsync(standIn, item.Value, Aborted))
        {
            throw CommentRefusedException.Invalid($"{firm.Name} does not see this item.");
        }

        return standIn;
    }

    private async Task<Report> ReportAsync(ThreadSelection selection, string format)
    {
        if (await selection.CommentsOfThreads.CountAsync(Aborted) is > MostInReport and var count)
        {
            throw TooLargeForReport(count, "rows", MostInReport);
        }

        var characters =
            await selection.CommentsOfThreads.Select(comment => (comment.Body + Lengths.End).Length).AsAsyncEnumerable()
            .AggregateAsync(0L, (sum, length) => sum + length, Aborted);
        var items = await selection.Threads.Select(thread => new ItemKey(thread.CommentableType, thread.CommentableId))
            .ToListAsync(Aborted);
        characters += selection.Past is { } then ? await then.LengthOfTextsAsync(tables, items, Aborted) : 0;
        if (characters > MostCharactersInReport)
        {
            throw TooLargeForReport(characters, "characters", MostCharactersInReport);
        }

        var export = await exportThreads.IssueAsync(selection, format, Aborted);
        var threads = await export.Threads.ToListAsync(Aborted);
        await texts.CompleteAsync(threads.Select(exported => exported.Thread), Aborted);
        var itemTexts = selection.Past is { } past ? await past.TextsAsync(tables, items, Aborted) : [];
        return new Report(export.Cover, threads, itemTexts);
    }

    private static CommentRefusedException TooLargeForReport(long size, string unit, int most) =>
        CommentRefusedException.Invalid(
        FormattableString.Invariant($"This export has {size:N0} {unit}, and a report holds {most:N0}. ")
        + "Narrow the filter, or choose a workbook or CSV, which have no limit.");

    // Unlike a filter, a date that cannot be read has no safe default: the export would pass for the past.
    private static DateTime ReadMoment(string text)
    {
        var moment = text.Contains('T') ? text : $"{text}T23:59:59.999999";
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        if (DateTime.TryParseExact(moment, MomentFormats, CultureInfo.InvariantCulture, Utc, out var time) && time.Year > 1)
        {
            return time;
        }

        throw CommentRefusedException.Invalid(
            $"\"{text}\" is not a time. Write it like 2026-03-31 or 2026-03-31T17:00 in UTC, or 2026-03-31T19:00+02:00.");
    }
}
