using Comments;
using Grc.Web.Data;
using Grc.Web.Firms;
using Grc.Web.Layout;
using Grc.Web.Records;
using Grc.Web.Requirements;
using Grc.Web.Restrictions;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.ItemPages;

[OpenToGuests]
internal sealed class RequirementPageController(GrcDb db, Discussions discussions) : TenantController
{
    [HttpGet(TenantRoute.Prefix + "/requirements/{id:long}")]
    public async Task<IActionResult> Show(
        long id, string? tab, int page, int recordsPage, CancellationToken cancellationToken)
    {
        if (await RequirementSummary.LoadAsync(db, Me.Viewer, id, cancellationToken) is not { } summary)
        {
            return NotFound();
        }

        var tabs = await PageTabs.LoadAsync(discussions, RequirementComments.Key, id, tab, cancellationToken);
        var details = tabs.Current == Tab.Details
            ? await DetailsAsync(summary, page, recordsPage, cancellationToken)
            : null;
        return View("Requirement", new RequirementPage(summary with { HeadsPage = true }, tabs, details));
    }

    private async Task<RequirementDetails> DetailsAsync(
        RequirementSummary summary, int page, int recordsPage, CancellationToken cancellationToken)
    {
        var (requirement, id) = (summary.Requirement, summary.Requirement.Id);
        var linking = db.RecordsFor(Me.Viewer)
            .Where(record => db.RecordLinks.Any(link => link.RecordId == record.Id && link.RequirementId == id));
        return new(
            requirement,
            await new TreeReader(db, Me.Viewer, discussions)
                .ReadAsync(new(requirement.LibraryId, requirement, null, page), cancellationToken),
            await RecordList.LoadAsync(db, linking, pageSize: 25, recordsPage, discussions, cancellationToken),
            Me.IsGuest ? null : new(
                await Audience.OfAsync(db, summary, cancellationToken),
                await OutsideReaders.OfRequirementAsync(db, Me.Workspace, id, cancellationToken)));
    }
}

internal sealed record RequirementPage(RequirementSummary Summary, PageTabs Tabs, RequirementDetails? Details);

internal sealed record RequirementDetails(
    Requirement Requirement, TreePage Descendants, RecordList Records, Readers? Readers);
