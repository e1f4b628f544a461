using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Grc.Web.Requirements;

/// <summary>Where a requirement goes: under a parent or at the top, and before a sibling or last.</summary>
internal sealed record Placement(Requirement? Parent, Requirement? Before)
{
    public int Depth => Parent?.Depth + 1 ?? 0;

    /// <summary>
    /// Finds the place that a form names, and reports whatever about the form does not fit the library.
    /// </summary>
    public static async Task<Placement> FindAsync(
        IQueryable<Requirement> library,
        RequirementForm form,
        Requirement? moved,
        ModelStateDictionary problems,
        CancellationToken cancellationToken)
    {
        if (await FindByIdAsync(library, form.CustomId, cancellationToken) is { } namesake && namesake.Id != moved?.Id)
        {
            problems.AddModelError(nameof(form.CustomId), $"This library already has {namesake.CustomId}.");
        }

        var placement = new Placement(
            await FindByIdAsync(library, form.Parent, cancellationToken),
            await FindByIdAsync(library, form.Before, cancellationToken));
        var levelsBelow = moved is null ? 0
            : await library.Between(moved.Position, moved.EndPosition)
                .MaxAsync(below => below.Depth, cancellationToken) - moved.Depth;
        var parentProblem = placement.Parent switch
        {
            null => form.Parent == "" ? null : "No requirement in this library has this id.",
            var parent when moved is not null && Contains(moved, parent) => "A requirement cannot go under itself.",
            _ when placement.Depth + levelsBelow >= Requirement.MaxLevels =>
                $"A library has at most {Requirement.MaxLevels} levels.",
            _ => null,
        };
        if (parentProblem is not null)
        {
            problems.AddModelError(nameof(form.Parent), parentProblem);
        }
        else if (form.Before != "" && (!placement.IsBeforeSibling || placement.Before?.Id == moved?.Id))
        {
            problems.AddModelError(nameof(form.Before), "Name another requirement that has the same parent.");
        }

        return placement;
    }

    /// <summary>Whether a requirement is there already, so that it keeps its place among its siblings.</summary>
    public bool IsCurrentPlaceOf(Requirement requirement) =>
        IsParentOf(requirement) && (Before is null || Before.Position == requirement.EndPosition + 1);

    private bool IsBeforeSibling => Before is not null && IsParentOf(Before);

    private bool IsParentOf(Requirement child) => child.Depth == Depth && (Parent is null || Contains(Parent, child));

    private static bool Contains(Requirement branch, Requirement inner) =>
        branch.Position <= inner.Position && inner.Position <= branch.EndPosition;

    private static async Task<Requirement?> FindByIdAsync(
        IQueryable<Requirement> library, string customId, CancellationToken cancellationToken)
    {
        // Of two ids that an upgrade has made alike, the exact spelling says which is meant.
        var folded = Requirement.FoldedIdOf(customId);
        return folded == ""
            ? null
            : await library.Where(requirement => requirement.FoldedId == folded || requirement.CustomId == customId)
                .OrderByDescending(requirement => requirement.CustomId == customId)
                .FirstOrDefaultAsync(cancellationToken);
    }
}
