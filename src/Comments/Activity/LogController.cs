using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Activity;

/// <summary>The tenant's whole log, for admins.</summary>
internal sealed class LogController(ReadLog log, Authors authors) : ModuleController
{
    [HttpGet("comments/log")]
    public async Task<IActionResult> Index([FromQuery] int page)
    {
        RequireAuditor();
        var (visible, filter) = (log.VisibleTo(Me), LogFilter.Read(Request.Query));
        var actors = await visible.Select(entry => entry.ActorId).Distinct().ToListAsync(Aborted);
        await authors.LoadAsync(actors, Aborted);
        return Page(
            "Activity/Views/Log",
            new TenantLogPage(await log.PageAsync(filter.Apply(visible), page, own: null, Aborted), filter, actors));
    }
}

internal sealed record TenantLogPage(LogPage Page, LogFilter Filter, List<string> ActorIds);
