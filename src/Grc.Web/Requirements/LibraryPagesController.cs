using Comments;
using Grc.Web.Data;
using Grc.Web.Layout;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Requirements;

[Route(TenantRoute.Prefix + "/libraries")]
[OpenToGuests]
internal sealed class LibraryPagesController(GrcDb db, Discussions discussions) : TenantController
{
    [HttpGet]
    public async Task<IActionResult> Libraries(CancellationToken cancellationToken)
    {
        var visible = db.RequirementsFor(Me.Viewer);
        var threads = await discussions.SummarizeAsync(
            RequirementComments.Key, visible.Select(requirement => requirement.Id), cancellationToken);
        var rows = await visible.Select(requirement => new { requirement.LibraryId, requirement.Id })
            .ToListAsync(cancellationToken);
        var ids = rows.ToLookup(requirement => requirement.LibraryId, requirement => requirement.Id);
        var libraries = await db.LibrariesFor(Me.Viewer).AsNoTracking().OrderBy(library => library.Id)
            .ToListAsync(cancellationToken);
        return View(libraries.ConvertAll(
            library => new LibraryRow(library, ids[library.Id].Count(), ids[library.Id].Sum(threads.OpenOn))));
    }

    [HttpGet("{id:long}")]
    public async Task<IActionResult> Library(long id, string? q, int page, CancellationToken cancellationToken)
    {
        if (await db.LibrariesFor(Me.Viewer).SingleOrDefaultAsync(one => one.Id == id, cancellationToken)
            is not { } library)
        {
            return NotFound();
        }

        var tree = await new TreeReader(db, Me.Viewer, discussions).ReadAsync(new(id, null, q, page), cancellationToken);
        return View(new LibraryPage(library, q, tree));
    }
}

internal sealed record LibraryRow(Library Library, int Requirements, int OpenThreads);

internal sealed record LibraryPage(Library Library, string? Search, TreePage Tree);
