using Grc.Web.Data;
using Grc.Web.Import.Saving;
using Grc.Web.Tenancy;

namespace Grc.Web.Import.Wizard;

/// <summary>The form under the preview.</summary>
/// <param name="Name">The library's name.</param>
/// <param name="Previewed">The fingerprint of the plan that was shown.</param>
/// <param name="AllowExposure">The admin accepts that requirements move out from under a restriction.</param>
/// <param name="TextIsRight">The admin has looked into the doubts about the file's text.</param>
internal sealed record Confirmation(string? Name, string? Previewed, bool AllowExposure, bool TextIsRight)
{
    /// <summary>
    /// Runs to its end even if the browser leaves, since whoever pressed Import expects to find the library.
    /// </summary>
    public Task<Imported> ImportAsync(
        GrcDb db, Changes changes, PendingImport import, ImportOptions options, Func<int, int, Task> progress)
    {
        var row = db.Set<PendingImport>().Where(other => other.Id == import.Id);
        return new SaveImport(db, changes, import.Open().Read(options), import.LibraryId)
        {
            Name = LibraryName.Check(Name),
            Progress = progress,
            Approve = async plan =>
            {
                // A second request has waited for the first, and finds it taken.
                var claimed = await row.Where(other => other.Outcome == null).ExecuteUpdateAsync(set => set
                    .SetProperty(other => other.Outcome, "")
                    .SetProperty(other => other.Content, Array.Empty<byte>()));
                Check(plan, claimed == 1);
            },
            BeforeCommit = imported => row.ExecuteUpdateAsync(set => set
                .SetProperty(other => other.Outcome, imported.Notice)
                .SetProperty(other => other.LibraryId, imported.LibraryId)),
        }.RunAsync(CancellationToken.None);
    }

    private void Check(ImportPlan plan, bool claimed)
    {
        var problem = !claimed ? "This import has already been finished or cancelled."
            : plan.Fingerprint != Previewed
                ? "The library has changed since the preview. Check the changes again, then import."
            : plan.Exposed.Count > 0 && !AllowExposure
                ? "Confirm that requirements may move out from under their restriction."
            : plan.File.Doubts.Count > 0 && !TextIsRight ? "Confirm that the text is right, or change the columns."
            : null;
        if (problem is not null)
        {
            throw new ImportException(problem);
        }
    }
}
