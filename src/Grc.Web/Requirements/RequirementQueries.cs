using Grc.Web.Data;

namespace Grc.Web.Requirements;

/// <summary>Parts of a library's tree.</summary>
internal static class RequirementQueries
{
    /// <summary>
    /// With a plain tenant filter, SQLite would read all of its requirements to find these. This drops the tenant filter,
    /// so join nothing to it. The list is one parameter, as it can be longer than SQL Server takes parameters.
    /// </summary>
    public static IQueryable<Requirement> RequirementsById(this GrcDb db, IReadOnlyCollection<long> ids) =>
        db.Requirements.IgnoreQueryFilters()
            .Where(requirement => EF.Parameter(ids).Contains(requirement.Id) && requirement.TenantId + "" == db.TenantId);

    public static IQueryable<Requirement> In(this IQueryable<Requirement> all, long libraryId) =>
        all.Where(requirement => requirement.LibraryId == libraryId);

    public static IQueryable<Requirement> Between(this IQueryable<Requirement> all, int first, int last) =>
        all.Where(requirement => requirement.Position >= first && requirement.Position <= last);

    public static IQueryable<Requirement> Above(this IQueryable<Requirement> all, Requirement below) =>
        all.In(below.LibraryId).Where(above => above.Position < below.Position && above.EndPosition >= below.Position);

    /// <summary>
    /// The requirement and everything under it. Its positions are read in the same statement, so are never stale.
    /// </summary>
    public static IQueryable<Requirement> Branch(this IQueryable<Requirement> all, long topId) =>
        from top in all
        where top.Id == topId
        join requirement in all on top.LibraryId equals requirement.LibraryId
        where requirement.Position >= top.Position && requirement.Position <= top.EndPosition
        select requirement;
}
