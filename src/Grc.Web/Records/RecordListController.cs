using Comments;
using Grc.Web.Data;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Records;

[OpenToGuests]
internal sealed class RecordListController(GrcDb db, Discussions discussions) : TenantController
{
    [HttpGet(TenantRoute.Prefix + "/records")]
    public async Task<IActionResult> Index(
        string? q, RecordKind? kind, bool archived, int page, CancellationToken cancellationToken)
    {
        var visible = db.RecordsFor(Me.Viewer);
        var filter = new RecordFilter(q, kind, archived);
        var list = await RecordList.LoadAsync(db, filter.Apply(visible), pageSize: 50, page, discussions, cancellationToken);
        return View(new RecordListPage(
            filter, list, SeesNoRecords: list.Paging.Total == 0 && !await visible.AnyAsync(cancellationToken)));
    }
}

internal sealed record RecordListPage(RecordFilter Filter, RecordList List, bool SeesNoRecords);
