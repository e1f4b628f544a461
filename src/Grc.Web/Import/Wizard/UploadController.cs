using Comments;
using Grc.Web.Data;
using Grc.Web.Editing;
using Grc.Web.Import.Reading;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Import.Wizard;

[AdminsOnly]
[Route(TenantRoute.Prefix + "/imports")]
internal sealed class UploadController(GrcDb db, TimeProvider clock) : TenantController
{
    /// <summary>Bounds what one tenant's abandoned uploads take up in the database.</summary>
    private const int UploadsKept = 10;

    [HttpGet("new")]
    public async Task<IActionResult> New(long? library) =>
        await IsUnknownAsync(library) ? NotFound() : View("Upload", await UploadPage.LoadAsync(db, library, []));

    [HttpPost("")]
    [RequestSizeLimit(UploadLimitAttribute.Bytes)]
    [UploadLimit]
    [Transfer(TransferKind.Upload)]
    public async Task<IActionResult> Upload(IFormFile? file, long? library)
    {
        if (await IsUnknownAsync(library))
        {
            return NotFound();
        }

        try
        {
            var import = await ReceiveAsync(file ?? throw new ImportException("Choose a file."), library);
            var opened = import.Open();
            if (opened.IsCatalog)
            {
                // A catalog has no choices that could fix it, so its problems belong beside the file field.
                opened.Read(new());
            }

            await KeepAsync(import);
            var step = opened.IsCatalog ? "preview" : "columns";
            return LocalRedirect($"~{TenantRoute.PathOf(Me.TenantId)}/imports/{import.Id}/{step}");
        }
        catch (ImportException refusal)
        {
            return View("Upload", await UploadPage.LoadAsync(db, library, refusal.Problems))
                .WithStatus(StatusCodes.Status422UnprocessableEntity);
        }
    }

    private async Task<PendingImport> ReceiveAsync(IFormFile file, long? library)
    {
        await using var stream = file.OpenReadStream();
        return new()
        {
            FileName = PlainText.Shorten(
                PlainText.Line(Path.GetFileName(file.FileName)), PendingImport.MaxFileNameLength),
            Content = await LibraryFile.ReadAllAsync(stream, HttpContext.RequestAborted),
            LibraryId = library,
            UploadedAt = clock.GetUtcNow().UtcDateTime,
        };
    }

    private async Task KeepAsync(PendingImport import)
    {
        db.Add(import);
        await db.SaveChangesAsync();
        var expired = import.UploadedAt - PendingImport.Lifetime;
        var oldestKept = await db.Set<PendingImport>().Select(other => other.Id)
            .OrderByDescending(id => id).Skip(UploadsKept - 1).FirstOrDefaultAsync();
        await db.Set<PendingImport>().Where(other => other.UploadedAt < expired || other.Id < oldestKept)
            .ExecuteDeleteAsync();
    }

    private async Task<bool> IsUnknownAsync(long? id) =>
        id is not null && !await db.Libraries.AnyAsync(library => library.Id == id);
}
