using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Import.Saving;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Import.Wizard;

/// <summary>The steps after the upload: columns, preview, import.</summary>
[AdminsOnly]
[Route(TenantRoute.Prefix + "/imports/{id:long}")]
internal sealed class ImportsController(GrcDb db, TimeProvider clock) : TenantController
{
    [HttpGet("columns")]
    public Task<IActionResult> Columns(long id, [FromQuery] ImportChoices choices) =>
        WithPendingAsync(id, async import => import.Open().IsCatalog
            ? await PreviewAsync(import, choices)
            : View("Columns", new ColumnsPage(import, choices, [])));

    [HttpGet("preview")]
    public Task<IActionResult> Preview(long id, [FromQuery] ImportChoices choices) =>
        choices.SourceHasChanged ? Columns(id, choices) : WithPendingAsync(id, import => PreviewAsync(import, choices));

    /// <summary>An event stream gets the progress alone. Sending the form again gives the outcome.</summary>
    [HttpPost("")]
    public Task<IActionResult> Import(long id, [FromQuery] ImportChoices choices, [FromForm] Confirmation confirmation) =>
        WithPendingAsync(id, async import =>
        {
            var progress = new ProgressStream(HttpContext);
            try
            {
                var imported =
                    await confirmation.ImportAsync(db, Changes, import, choices.ToOptions(), progress.ReportAsync);
                return progress.IsWanted ? Empty : Finished(imported);
            }
            catch (ImportException refusal)
            {
                // A double click is refused because the first click won, and should end the same way.
                return progress.IsWanted ? Empty
                    : await WithPendingAsync(
                        id, current => PreviewAsync(current, choices, confirmation.Name ?? "", refusal));
            }
        });

    [HttpPost("cancel")]
    public Task<IActionResult> Cancel(long id) => WithPendingAsync(id, async import =>
    {
        // An import that is already saving holds the row, and has won by the time this gets it.
        var deleted = await db.Set<PendingImport>()
            .Where(other => other.Id == id && other.Outcome == null).ExecuteDeleteAsync();
        return deleted == 1 ? Done("libraries", $"The import of {import.FileName} was cancelled.") : await Cancel(id);
    });

    private async Task<IActionResult> WithPendingAsync(long id, Func<PendingImport, Task<IActionResult>> step)
    {
        return await PendingImport.FindAsync(db, id, clock.GetUtcNow().UtcDateTime) switch
        {
            null => NotFound(),
            { Outcome: { } outcome, LibraryId: { } libraryId } => Finished(new(libraryId, outcome)),
            var import => await step(import),
        };
    }

    private LocalRedirectResult Finished(Imported imported) => Done($"libraries/{imported.LibraryId}", imported.Notice);

    private async Task<IActionResult> PreviewAsync(
        PendingImport import, ImportChoices choices, string? typedName = null, ImportException? refusal = null)
    {
        var file = import.Open();
        try
        {
            var plan = await ImportPlan.MakeAsync(db, file.Read(choices.ToOptions()), import.LibraryId);
            var name = typedName ?? plan.Library?.Name ?? plan.File.Name;
            return View("Preview", new PreviewPage(import, plan, name, refusal?.Problems ?? []))
                .WithStatus(refusal is null ? StatusCodes.Status200OK : StatusCodes.Status422UnprocessableEntity);
        }
        catch (ImportException unreadable)
        {
            var page = file.IsCatalog
                ? View("Upload", await UploadPage.LoadAsync(db, import.LibraryId, unreadable.Problems))
                : View("Columns", new ColumnsPage(import, choices, unreadable.Problems));
            return page.WithStatus(StatusCodes.Status422UnprocessableEntity);
        }
    }
}
