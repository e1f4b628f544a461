using System.Globalization;
using Comments.Activity;
using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Export;

internal sealed class ExportController(
    CommentAccess access, ExportThreads exportThreads, Authors authors, Links links, RateLimits limits)
    : ListController
{
    /// <summary>The report is built in memory. The other formats stream, and have no limit.</summary>
    private const int MostInReport = 20_000;

    private static readonly string[] MomentFormats = ["yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFK"];

    [HttpGet("comments/export")]
    public async Task<IActionResult> Export(string? format, string? asOf)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Parent, Aborted);
        if (asOf is not null)
        {
            RequireAuditor();
        }

        var moment = asOf is null ? (DateTime?)null : ReadMoment(asOf);
        limits.CountExport(Me);
        var export = await exportThreads.BeginAsync(Me, query, moment, Aborted);
        var lengths = export.Comments.Select(comment => comment.Body.Length);
        if (format != "print")
        {
            var rows = ThreadSheet.Rows(export.Threads, authors, links);
            return new Sheet("comments", export.Cover, ThreadSheet.Columns, rows, lengths).Download(format);
        }

        if (await export.Comments.CountAsync(Aborted) is > MostInReport and var count)
        {
            throw CommentRefusedException.Invalid(
                FormattableString.Invariant($"This export has {count:N0} rows, and a report holds {MostInReport:N0}. ")
                + "Narrow the filter, or choose a workbook or CSV, which have no limit.");
        }

        return PartialView(
            ModuleViews.PathOf("Export/Views/Report"),
            new Report(export.Cover, await export.Threads.ToListAsync(Aborted)));
    }

    [HttpGet("comments/log/export")]
    public async Task<IActionResult> ExportLog(string? format, [FromServices] ExportLog exportLog)
    {
        RequireAuditor();
        var filter = LogFilter.Read(Request.Query);
        limits.CountExport(Me);
        return (await exportLog.BeginAsync(Me, filter, Aborted)).Download(format);
    }

    // Unlike a filter, a date that cannot be read has no safe default: the export would pass for the past.
    private static DateTime ReadMoment(string text)
    {
        var moment = text.Contains('T') ? text : $"{text}T23:59:59.999999";
        const DateTimeStyles Utc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        return DateTime.TryParseExact(moment, MomentFormats, CultureInfo.InvariantCulture, Utc, out var time)
            && time.Year > 1
            ? time
            : throw CommentRefusedException.Invalid(
                $"\"{text}\" is not a time. Write it like 2026-03-31 or 2026-03-31T17:00, in UTC.");
    }
}

internal sealed record Report(ExportCover Cover, List<ExportedThread> Threads);
