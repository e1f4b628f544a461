using Grc.Web.Data;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Requirements;

/// <summary>What the popup on a requirement's thread shows.</summary>
[OpenToGuests]
internal sealed class RequirementSummaryController(GrcDb db) : TenantController
{
    [HttpGet(TenantRoute.Prefix + "/requirements/{id:long}/summary")]
    [ResponseCache(NoStore = true)]
    public async Task<IActionResult> Summary(long id, CancellationToken cancellationToken) =>
        await RequirementSummary.LoadAsync(db, Me.Viewer, id, cancellationToken) is { } summary
            ? PartialView("_Summary", summary)
            : NotFound();
}
