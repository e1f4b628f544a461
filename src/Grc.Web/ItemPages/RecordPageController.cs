using Comments;
using Grc.Web.Data;
using Grc.Web.Firms;
using Grc.Web.Layout;
using Grc.Web.Records;
using Grc.Web.Restrictions;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.ItemPages;

[OpenToGuests]
internal sealed class RecordPageController(GrcDb db, Discussions discussions) : TenantController
{
    [HttpGet(TenantRoute.Prefix + "/records/{id:long}")]
    public async Task<IActionResult> Show(long id, string? tab, int page, CancellationToken cancellationToken)
    {
        if (await db.FindRecordAsync(Me.Viewer, id, cancellationToken) is not { } header)
        {
            return NotFound();
        }

        var tabs = await PageTabs.LoadAsync(
            RecordComments.Key, id, tab,
            async () => (await discussions.SummarizeRecordsAsync(db, [id], cancellationToken))[id]);
        var details = tabs.Current != Tab.Details ? null : new RecordDetails(
            header,
            await db.Records.Where(record => record.Id == id)
                .Select(record => record.Description)
                .SingleAsync(cancellationToken),
            await LinkedRequirements.LoadAsync(db, Me.Viewer, discussions, id, page, cancellationToken),
            Me.IsGuest ? null : new(
                await Audience.OfAsync(db, header, cancellationToken),
                await OutsideReaders.OfRecordAsync(db, id, cancellationToken)));
        return View("Record", new RecordPage(header, tabs, details));
    }
}

internal sealed record RecordPage(RecordHeader Record, PageTabs Tabs, RecordDetails? Details);

internal sealed record RecordDetails(
    RecordHeader Record, string Description, LinkedRequirements Linked, Readers? Readers);
