using Grc.Web.Data;
using Grc.Web.Records;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Firms;

[AdminsOnly]
internal sealed class ShareRecordController(GrcDb db) : TenantController
{
    /// <summary>Shares one record with a firm, or stops sharing it. Its threads stay as they are.</summary>
    [HttpPost(TenantRoute.Prefix + "/firms/{key}/records")]
    public async Task<IActionResult> Change(
        string key, long? share, long? unshare, bool toRecord, CancellationToken cancellationToken)
    {
        var id = share ?? unshare ?? 0;
        if (Me.Workspace.Firm(key) is not { } firm
            || await db.FindRecordAsync(Me.Viewer, id, cancellationToken) is not { } record)
        {
            return NotFound();
        }

        await using var change = await Changes.BeginAsync(RecordComments.Key, [id], cancellationToken);
        var row = await db.RecordShares.SingleOrDefaultAsync(one => one.FirmKey == key && one.RecordId == id, cancellationToken);
        if (share is not null && row is null)
        {
            db.Add(new RecordShare { FirmKey = key, RecordId = id });
            await change.CommitAsync(
                new("record_shared", "shared {item} with a firm", IsForAdmins: true), id, ("firm", key), ("name", firm.Name));
        }
        else if (share is null && row is not null)
        {
            db.Remove(row);
            await change.CommitAsync(
                new("record_unshared", "stopped sharing {item} with a firm", IsForAdmins: true), id, ("firm", key), ("name", firm.Name));
        }

        return Done(
            toRecord ? $"records/{id}" : $"firms/{key}",
            share is null
                ? $"{firm.Name} no longer sees {record.Reference}. Its threads there leave its lists and its bundle."
            : Me.Workspace.Admits(key)
                ? $"{firm.Name} now sees {record.Reference} and its requirements. Internal threads stay internal."
            : $"{record.Reference} is shared with {firm.Name}, which sees nothing until it is given a later end date.");
    }
}
