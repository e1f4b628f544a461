using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Requirements;

internal static class RequirementAccess
{
    /// <summary>
    /// The one rule for who sees a requirement, and so its comments: every restriction on it or above it must name
    /// them. A guest sees those that their firm's records link to and that no restriction covers, and the ones above
    /// them. Whoever sees a requirement therefore sees all of its ancestors.
    /// </summary>
    public static IQueryable<Requirement> RequirementsFor(this GrcDb db, Viewer viewer) =>
        viewer.Firm is { } firm ? db.RequirementsOf(firm)
        : viewer.IsAdmin ? db.Requirements
        : db.Requirements.Where(requirement => !db.Requirements.Any(above =>
            above.RestrictedAt != null
            && above.LibraryId == requirement.LibraryId
            && above.Position <= requirement.Position
            && above.EndPosition >= requirement.Position
            && !db.RequirementGrants.Any(grant => grant.RequirementId == above.Id && grant.MemberId == viewer.MemberId)));

    /// <summary>To a guest, a library in which they see nothing does not exist.</summary>
    public static IQueryable<Library> LibrariesFor(this GrcDb db, Viewer viewer)
    {
        var visible = db.RequirementsFor(viewer);
        return viewer.Firm is null
            ? db.Libraries
            : db.Libraries.Where(library => visible.Any(requirement => requirement.LibraryId == library.Id));
    }

    /// <summary>The guests' rule from the other side: the keys of the firms that see one requirement.</summary>
    public static IQueryable<string> FirmsSeeingRequirement(this GrcDb db, long id) => db.FirmsWithRecordsLinkedTo(
        from top in db.Requirements
        where top.Id == id
        join inner in db.Unrestricted() on top.LibraryId equals inner.LibraryId
        where inner.Position >= top.Position && inner.Position <= top.EndPosition
        select inner.Id);

    private static IQueryable<Requirement> Unrestricted(this GrcDb db) => db.Requirements.Where(requirement =>
        !db.Requirements.Any(above => above.RestrictedAt != null
            && above.LibraryId == requirement.LibraryId
            && above.Position <= requirement.Position
            && above.EndPosition >= requirement.Position));

    private static IQueryable<Requirement> RequirementsOf(this GrcDb db, string firm)
    {
        var linked = db.LinkedFromRecordsOf(firm);
        var open = db.Unrestricted().Where(requirement => linked.Contains(requirement.Id));
        return db.Requirements.Where(top => open.Any(inner =>
            inner.LibraryId == top.LibraryId && inner.Position >= top.Position && inner.Position <= top.EndPosition));
    }
}
