using Grc.Web.Data;
using Grc.Web.Requirements;

namespace Grc.Web.Records;

internal static class LinkQueries
{
    public static IQueryable<Requirement> LinkedTo(this IQueryable<Requirement> all, GrcDb db, long recordId) =>
        all.Where(
            requirement => db.RecordLinks.Any(link => link.RecordId == recordId && link.RequirementId == requirement.Id));
}
