using System.Globalization;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Humanizer;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Records;

/// <summary>
/// Adds or removes one branch of links. Posting a change, and not the whole selection, keeps the form small and
/// leaves alone both other people's changes and links to requirements that this person may not see.
/// </summary>
internal sealed class LinkChangeController(GrcDb db) : TenantController
{
    public const string WholeLibrary = "all";

    [HttpPost(TenantRoute.Prefix + "/records/{id:long}/links")]
    public async Task<IActionResult> Change(
        long id, string? link, string? unlink, PickerPlace place, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(RecordComments.Key, [id], cancellationToken);
        long? at = long.TryParse(link ?? unlink, CultureInfo.InvariantCulture, out var parsed) ? parsed : null;
        var visible = db.RequirementsFor(Me.Viewer);
        var chosen = (link ?? unlink, at) switch
        {
            (WholeLibrary, _) => visible.In(place.Library ?? 0),
            (_, { } top) when place.Beneath => visible.Branch(top),
            _ => visible.Where(requirement => requirement.Id == at),
        };
        if (await db.FindRecordAsync(Me.Viewer, id, cancellationToken) is not { } record
            || !await chosen.AnyAsync(cancellationToken))
        {
            return NotFound();
        }

        if (record.IsArchived)
        {
            return View("NothingToLink", record).WithStatus(StatusCodes.Status409Conflict);
        }

        var changed = link is null
            ? await UnlinkAsync(id, chosen, cancellationToken)
            : await LinkAsync(id, chosen, cancellationToken);
        if (changed > 0)
        {
            await change.CommitAsync(
                link is null
                    ? new("record_unlinked", "unlinked requirements from {item}")
                    : new("record_linked", "linked requirements to {item}"),
                id);
        }

        var count = "requirement".ToQuantity(changed, "N0", CultureInfo.CurrentCulture);
        return Done(
            $"records/{id}/links{(place with { At = at }).ToQuery()}#link-{(object?)at ?? WholeLibrary}",
            link is null ? $"Unlinked {count}." : $"Linked {count}.");
    }

    private async Task<int> LinkAsync(long recordId, IQueryable<Requirement> chosen, CancellationToken cancellationToken)
    {
        var missing = await chosen.Select(requirement => requirement.Id)
            .Where(id => !db.RecordLinks.Any(link => link.RecordId == recordId && link.RequirementId == id))
            .ToListAsync(cancellationToken);
        db.AddRange(missing.Select(id => new RecordLink { RecordId = recordId, RequirementId = id }));
        return await db.SaveChangesAsync(cancellationToken);
    }

    private Task<int> UnlinkAsync(long recordId, IQueryable<Requirement> chosen, CancellationToken cancellationToken) =>
        db.RecordLinks
            .Where(link => link.RecordId == recordId)
            .Where(link => chosen.Select(requirement => requirement.Id).Contains(link.RequirementId))
            .ExecuteDeleteAsync(cancellationToken);
}
