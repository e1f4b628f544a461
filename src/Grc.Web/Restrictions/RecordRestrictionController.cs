using Grc.Web.Data;
using Grc.Web.Records;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Mvc;

namespace Grc.Web.Restrictions;

[Route(TenantRoute.Prefix + "/records/{id:long}/access")]
internal sealed class RecordRestrictionController(GrcDb db, TimeProvider clock) : RestrictionController(db, clock)
{
    protected override string Type => RecordComments.Key;

    protected override async Task<Audience?> FindAsync(long id, CancellationToken cancellationToken) =>
        await Db.FindRecordAsync(Me.Viewer, id, cancellationToken) is { } record
            ? await Audience.OfAsync(Db, record, cancellationToken)
            : null;

    protected override IEnumerable<long> CoveredIds(long id) => [id];

    protected override async Task ReplaceAsync(
        long id, DateTime? restrictedAt, HashSet<long> named, CancellationToken cancellationToken)
    {
        await Db.Records.Where(record => record.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(record => record.RestrictedAt, restrictedAt), cancellationToken);
        await Db.RecordGrants.Where(grant => grant.RecordId == id).ExecuteDeleteAsync(cancellationToken);
        Db.AddRange(named.Select(member => new RecordGrant { RecordId = id, MemberId = member }));
    }
}
