using Grc.Web.Data;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;

namespace Grc.Web.Import.Saving;

/// <summary>Saves a file as a new library, or as a new edition of one, all or nothing.</summary>
internal sealed class SaveImport(GrcDb db, Changes changes, ImportedLibrary file, long? libraryId)
{
    /// <summary>Keeps the change tracker small, and is how often progress is told.</summary>
    private const int BatchSize = 1000;

    /// <summary>Null keeps an existing library's name, and gives a new one the file's.</summary>
    public string? Name { get; init; }

    /// <summary>Sees the plan once no other change can be made, and throws to stop the import.</summary>
    public required Func<ImportPlan, Task> Approve { get; init; }

    /// <summary>Told how many requirements are saved, and of how many.</summary>
    public required Func<int, int, Task> Progress { get; init; }

    /// <summary>Work to commit together with the import.</summary>
    public Func<Imported, Task> BeforeCommit { get; init; } = _ => Task.CompletedTask;

    public async Task<Imported> RunAsync(CancellationToken cancellationToken)
    {
        db.ChangeTracker.Clear();
        await using var change = await changes.BeginAsync(RequirementComments.Key, IdsIn(libraryId), cancellationToken);
        var plan = await ImportPlan.MakeAsync(db, file, libraryId);
        await Approve(plan);

        var formerName = plan.Library?.Name;
        var library = (plan.Library is null ? db.Add(new Library { Name = file.Name }) : db.Attach(plan.Library)).Entity;
        library.Name = Name ?? library.Name;
        await db.SaveChangesAsync(cancellationToken);
        await SaveRequirementsAsync(plan.Requirements, library.Id, cancellationToken);
        var imported = new Imported(library.Id, $"Imported {library.Name}: {plan.Summary}.");
        await BeforeCommit(imported);

        change.Ids = IdsIn(library.Id);
        await change.CommitAsync(
            new("library_imported", $"imported {(libraryId is null ? "the library" : "a new edition of")} {library.Name}"),
            null,
            ("library", library.Id),
            ("former name", formerName == library.Name ? null : formerName),
            ("file", file.FileName),
            ("SHA-256", file.Sha256),
            ("in the file", file.Requirements.Count),
            ("added", plan.Changes[Change.Added].Count()),
            ("altered", plan.Changes[Change.Changed].Count()),
            ("withdrawn", plan.Changes[Change.Withdrawn].Count()));
        return imported;
    }

    private IQueryable<long> IdsIn(long? library) => db.Requirements.In(library ?? 0).Select(requirement => requirement.Id);

    private async Task SaveRequirementsAsync(
        List<PlannedRequirement> planned, long id, CancellationToken cancellationToken)
    {
        var places = planned.ConvertAll(item => new Requirement { LibraryId = id, Depth = item.Depth });
        RequirementTree.Number(places);
        foreach (var batch in planned.Zip(places).Chunk(BatchSize))
        {
            foreach (var (item, place) in batch)
            {
                Track(item, place);
            }

            await db.SaveChangesAsync(cancellationToken);
            db.ChangeTracker.Clear();
            await Progress(batch[^1].Second.Position + 1, planned.Count);
        }
    }

    private void Track(PlannedRequirement item, Requirement place)
    {
        var row = item.Stored is null ? place : db.Attach(item.Stored).Entity;
        if (item.Change != Change.None)
        {
            // Also for a move or a withdrawal alone: the new version tells an open edit form that it is stale.
            row.Describe(item.Id, item.Title, item.Description);
        }

        (row.Position, row.EndPosition, row.Depth, row.IsWithdrawn) =
            (place.Position, place.EndPosition, place.Depth, item.IsWithdrawn);
        if (item.Stored is null)
        {
            db.Add(row);
        }
    }
}

internal sealed record Imported(long LibraryId, string Notice);
