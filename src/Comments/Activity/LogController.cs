using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Activity;

/// <summary>The tenant's whole log, for admins.</summary>
internal sealed class LogController(CommentTables tables, CommentAccess access, ReadLog log, Authors authors)
    : ModuleController
{
    [HttpGet("comments/log")]
    public async Task<IActionResult> Index([FromQuery] int page)
    {
        RequireAuditor();
        var (scope, filter) = (LogScope.OfTenant(tables, access, Me), LogFilter.Read(Request.Query));
        var choices = await scope.Entries.Select(entry => new { entry.ActorId, entry.Event }).Distinct().ToListAsync(Aborted);
        var actors = choices.Select(choice => choice.ActorId).Distinct().Where(id => id != "").ToList();
        var events =
            choices.Select(choice => choice.Event).Append(filter.Event).OfType<string>().Order(StringComparer.Ordinal);
        await authors.LoadAsync(actors, Aborted);
        return Page(
            "Activity/Views/Log",
            new TenantLogPage(
                await log.PageAsync(scope, filter, page, Aborted), filter, actors,
                [.. LogEvent.OfEveryDiscussion.Union(events)]));
    }
}

internal sealed record TenantLogPage(LogPage Page, LogFilter Filter, List<string> ActorIds, List<string> Events);
