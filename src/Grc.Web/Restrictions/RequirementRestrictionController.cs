using Grc.Web.Data;
using Grc.Web.Requirements;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Restrictions;

[Route(TenantRoute.Prefix + "/requirements/{id:long}/access")]
internal sealed class RequirementRestrictionController(GrcDb db, TimeProvider clock) : RestrictionController(db, clock)
{
    protected override string Type => RequirementComments.Key;

    protected override async Task<Audience?> FindAsync(long id, CancellationToken cancellationToken) =>
        await RequirementSummary.LoadAsync(Db, Me.Viewer, id, cancellationToken) is { } summary
            ? await Audience.OfAsync(Db, summary, cancellationToken)
            : null;

    protected override IEnumerable<long> CoveredIds(long id) => Db.Requirements.Branch(id).Select(row => row.Id);

    protected override async Task ReplaceAsync(
        long id, DateTime? restrictedAt, HashSet<long> named, CancellationToken cancellationToken)
    {
        await Db.Requirements.Where(row => row.Id == id).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.RestrictedAt, restrictedAt), cancellationToken);
        await Db.RequirementGrants.Where(grant => grant.RequirementId == id).ExecuteDeleteAsync(cancellationToken);
        Db.AddRange(named.Select(member => new RequirementGrant { RequirementId = id, MemberId = member }));
    }
}
