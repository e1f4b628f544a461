using Grc.Web.Data;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Records;

[Route(TenantRoute.Prefix + "/records/{id:long}")]
internal sealed class RecordArchiveController(GrcDb db, TimeProvider clock) : TenantController
{
    [HttpPost("archive")]
    public Task<IActionResult> Archive(long id, CancellationToken cancellationToken) =>
        SetAsync(
            id, clock.GetUtcNow().UtcDateTime, "Record archived. Its links and discussions are kept.", cancellationToken);

    [HttpPost("restore")]
    public Task<IActionResult> Restore(long id, CancellationToken cancellationToken) =>
        SetAsync(id, null, "Record restored.", cancellationToken);

    private async Task<IActionResult> SetAsync(
        long id, DateTime? archivedAt, string notice, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(RecordComments.Key, [id], cancellationToken);
        if (await db.RecordsFor(Me.Viewer).SingleOrDefaultAsync(row => row.Id == id, cancellationToken) is not { } record)
        {
            return NotFound();
        }

        if (record.ArchivedAt.HasValue != archivedAt.HasValue)
        {
            record.ArchivedAt = archivedAt;
            await change.CommitAsync(
                archivedAt is null ? new("record_restored", "restored {item}") : new("record_archived", "archived {item}"), id);
        }

        return Done($"records/{id}", notice);
    }
}
