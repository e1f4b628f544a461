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
internal sealed class LinkChangeController(GrcDb db, TimeProvider clock) : TenantController
{
    public const string WholeLibrary = "all";

    [HttpPost(TenantRoute.Prefix + "/records/{id:long}/links")]
    public async Task<IActionResult> Change(
        long id, string? link, string? unlink, long? undo, PickerState state, CancellationToken cancellationToken)
    {
        await using var change = await Changes.BeginAsync(RecordComments.Key, [id], cancellationToken);
        long? at = long.TryParse(link ?? unlink, CultureInfo.InvariantCulture, out var parsed) ? parsed : null;
        var undone = await LinkChange.Undoable(db, id, Me.MemberId, clock.GetUtcNow().UtcDateTime).AsNoTracking()
            .SingleOrDefaultAsync(last => last.Id == undo, cancellationToken);
        var chosen = undone?.RequirementsFor(db, Me.Viewer) ?? ChosenRequirements(link ?? unlink, at, state);
        if (await db.FindRecordAsync(Me.Viewer, id, cancellationToken) is not { } record
            || (undo is null && !await chosen.AnyAsync(cancellationToken)))
        {
            return NotFound();
        }

        if (record.IsArchived)
        {
            return View("NothingToLink", record).WithStatus(StatusCodes.Status409Conflict);
        }

        var undid = undone is null ? "" : $"Undid {await undone.DescribeAsync(db, Me.Viewer, cancellationToken)}. ";
        var isLinking = undone is null ? link is not null : !undone.Linked;
        var changed = isLinking
            ? await LinkAsync(id, chosen.Where(one => !one.IsWithdrawn || one.Id == at || undone != null), cancellationToken)
            : await UnlinkAsync(id, chosen, cancellationToken);
        if (undone is not null)
        {
            await db.Set<LinkChange>().Where(done => done.Id == undone.Id).ExecuteDeleteAsync(cancellationToken);
        }
        else if (changed.Count > 0)
        {
            await SaveUndoAsync(id, isLinking, changed, cancellationToken);
        }

        if (changed.Count > 0)
        {
            await change.CommitAsync(
                isLinking
                    ? new("record_linked", "linked requirements to {item}")
                    : new("record_unlinked", "unlinked requirements from {item}"),
                id);
        }
        else
        {
            await change.CommitAsync();
        }

        var count = "requirement".ToQuantity(changed.Count, "N0", CultureInfo.CurrentCulture);
        return Done(
            $"records/{id}/links{(state with { At = at }).ToQuery()}#link-{(object?)at ?? WholeLibrary}",
            undo is not null && undone is null
                ? "That can no longer be undone: it is over a day old, or you have changed the links since."
            : isLinking ? $"{undid}Linked {count}."
            : $"{undid}Unlinked {count}.");
    }

    private async Task SaveUndoAsync(long recordId, bool linked, List<long> ids, CancellationToken cancellationToken)
    {
        db.RemoveRange(await LinkChange.Of(db, recordId, Me.MemberId).Skip(LinkChange.MaxKept - 1)
            .ToListAsync(cancellationToken));
        db.Add(new LinkChange
        {
            RecordId = recordId,
            MemberId = Me.MemberId,
            At = clock.GetUtcNow().UtcDateTime,
            Linked = linked,
            RequirementIds = string.Join(' ', ids),
        });
    }

    private IQueryable<Requirement> ChosenRequirements(string? which, long? at, PickerState state)
    {
        var visible = db.RequirementsFor(Me.Viewer);
        return (which, at) switch
        {
            (WholeLibrary, _) => visible.In(state.Library ?? 0),
            (_, { } top) when state.Beneath => visible.Branch(top),
            _ => visible.Where(requirement => requirement.Id == at),
        };
    }

    private async Task<List<long>> LinkAsync(
        long recordId, IQueryable<Requirement> chosen, CancellationToken cancellationToken)
    {
        var missing = await chosen.Select(requirement => requirement.Id)
            .Where(id => !db.RecordLinks.Any(link => link.RecordId == recordId && link.RequirementId == id))
            .ToListAsync(cancellationToken);
        db.AddRange(missing.Select(id => new RecordLink { RecordId = recordId, RequirementId = id }));
        return missing;
    }

    private async Task<List<long>> UnlinkAsync(
        long recordId, IQueryable<Requirement> chosen, CancellationToken cancellationToken)
    {
        var links = db.RecordLinks.Where(link =>
            link.RecordId == recordId && chosen.Select(requirement => requirement.Id).Contains(link.RequirementId));
        var ended = await links.Select(link => link.RequirementId).ToListAsync(cancellationToken);
        await links.ExecuteDeleteAsync(cancellationToken);
        return ended;
    }
}
