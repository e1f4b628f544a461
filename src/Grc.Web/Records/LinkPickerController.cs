using Comments;
using Grc.Web.Data;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Records;

/// <summary>Shows a library's tree with what a record links to in it.</summary>
internal sealed class LinkPickerController(GrcDb db, Discussions discussions, TimeProvider clock) : TenantController
{
    [HttpGet(TenantRoute.Prefix + "/records/{id:long}/links")]
    public async Task<IActionResult> Links(long id, PickerState state, CancellationToken cancellationToken)
    {
        if (await db.FindRecordAsync(Me.Viewer, id, cancellationToken) is not { } record)
        {
            return NotFound();
        }

        var libraries = await db.Libraries.AsNoTracking().OrderBy(library => library.Id).ToListAsync(cancellationToken);
        var linked = db.RequirementsFor(Me.Viewer).LinkedTo(db, id);
        var under = state.Under is { } underId
            ? await RequirementSummary.LoadAsync(db, Me.Viewer, underId, cancellationToken)
            : null;
        var libraryId = under?.Requirement.LibraryId ?? state.Library
            ?? await linked.MinAsync(requirement => (long?)requirement.LibraryId, cancellationToken)
            ?? libraries.FirstOrDefault()?.Id;
        if (libraryId is null || record.IsArchived)
        {
            return View("NothingToLink", record);
        }

        if (libraries.Find(library => library.Id == libraryId) is not { } library
            || (state.Under is not null && under is null))
        {
            return NotFound();
        }

        var request = new TreeRequest(library.Id, under?.Requirement, state.Q, state.Page)
        {
            Linked = await linked.In(library.Id).Select(requirement => requirement.Id).ToHashSetAsync(cancellationToken),
            Reveal = state.At,
        };
        var tree = await new TreeReader(db, Me.Viewer, discussions).ReadAsync(request, cancellationToken);
        var last = await LinkChange.Undoable(db, id, Me.MemberId, clock.GetUtcNow().UtcDateTime).AsNoTracking()
            .SingleOrDefaultAsync(cancellationToken);
        var undo = last is null ? null : new UndoOffer(last.Id, await last.DescribeAsync(db, Me.Viewer, cancellationToken));
        return View(new LinkPickerPage(record, libraries, state with { Library = library.Id }, under, tree, undo));
    }
}

internal sealed record LinkPickerPage(
    RecordHeader Record, List<Library> Libraries, PickerState State, RequirementSummary? Under, TreePage Tree,
    UndoOffer? Undo);

/// <summary>The change that Undo would take back, which may be in another library than the one shown.</summary>
internal sealed record UndoOffer(long Id, string Description);
