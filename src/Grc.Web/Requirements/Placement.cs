using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Grc.Web.Requirements;

/// <summary>Where a requirement goes: beneath a parent or at the top, and before a sibling or last.</summary>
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
        if (await NamedAsync(library, form.CustomId, cancellationToken) is { } namesake && namesake.Id != moved?.Id)
        {
            problems.AddModelError(nameof(form.CustomId), $"This library already has {namesake.CustomId}.");
        }

        var placement = new Placement(
            await NamedAsync(library, form.Parent, cancellationToken),
            await NamedAsync(library, form.Before, cancellationToken));
        var levelsBeneath = moved is null ? 0
            : await library.Between(moved.Position, moved.EndPosition)
                .MaxAsync(below => below.Depth, cancellationToken) - moved.Depth;
        var parentProblem = placement.Parent switch
        {
            null => form.Parent == "" ? null : "No requirement in this library has this id.",
            var parent when moved is not null && Holds(moved, parent) => "A requirement cannot go beneath itself.",
            _ when placement.Depth + levelsBeneath >= Requirement.MaxLevels =>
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
    public bool IsMetBy(Requirement requirement) =>
        IsParentOf(requirement) && (Before is null || Before.Position == requirement.EndPosition + 1);

    private bool IsBeforeSibling => Before is not null && IsParentOf(Before);

    private bool IsParentOf(Requirement child) => child.Depth == Depth && (Parent is null || Holds(Parent, child));

    private static bool Holds(Requirement branch, Requirement inner) =>
        branch.Position <= inner.Position && inner.Position <= branch.EndPosition;

    private static async Task<Requirement?> NamedAsync(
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
