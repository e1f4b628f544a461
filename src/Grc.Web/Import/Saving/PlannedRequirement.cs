using Grc.Web.Requirements;

namespace Grc.Web.Import.Saving;

internal enum Change { None, Added, Changed, Withdrawn }

/// <summary>
/// A requirement as the library has it now, as the file has it, or both, and its place after the import.
/// </summary>
internal sealed class PlannedRequirement(Requirement? stored, ImportedRequirement? incoming)
{
    public Requirement? Stored => stored;
    public ImportedRequirement? Incoming => incoming;
    public PlannedRequirement? OldParent { get; set; }
    public PlannedRequirement? Parent { get; set; }
    public List<PlannedRequirement> Children { get; } = [];
    public int Depth { get; set; }

    /// <summary>At every level, as the library's own pages count.</summary>
    public int Descendants => Children.Sum(child => 1 + child.Descendants);

    public string Id => incoming?.Id ?? stored!.CustomId;
    public string Title => incoming?.Title ?? stored!.Title;
    public string Description => incoming?.Description ?? stored!.Description;

    /// <summary>Also when the file no longer has it: it stays, with its threads and links.</summary>
    public bool IsWithdrawn => incoming?.Withdrawn ?? true;

    public Change Change => stored is null ? Change.Added
        : IsWithdrawn && !stored.IsWithdrawn ? Change.Withdrawn
        : Differences.Any() ? Change.Changed
        : Change.None;

    /// <summary>What the import changes about a stored requirement, in words.</summary>
    public IEnumerable<string> Differences => stored is null ? [] : new[]
    {
        stored.CustomId != Id ? $"id was {stored.CustomId}" : null,
        stored.Title != Title ? "new title" : null,
        stored.Description != Description ? "new description" : null,
        OldParent != Parent ? $"moved from {OldParent?.Id ?? "the top"} to {Parent?.Id ?? "the top"}" : null,
        stored.IsWithdrawn && !IsWithdrawn ? "no longer withdrawn" : null,
        !stored.IsWithdrawn && incoming is null ? "not in the file" : null,
    }.OfType<string>();

    /// <summary>A restricted requirement that is above this one now, and will not be afterwards.</summary>
    public PlannedRequirement? LeavesRestriction =>
        Restricted(item => item.OldParent).Except(Restricted(item => item.Parent)).FirstOrDefault();

    public PlannedRequirement? EntersRestriction =>
        stored is null
            ? null
            : Restricted(item => item.Parent).Except(Restricted(item => item.OldParent)).FirstOrDefault();

    private IEnumerable<PlannedRequirement> Restricted(Func<PlannedRequirement, PlannedRequirement?> parentOf)
    {
        for (var above = parentOf(this); above is not null; above = parentOf(above))
        {
            if (above.Stored?.RestrictedAt is not null)
            {
                yield return above;
            }
        }
    }
}
