using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Records;

internal static class RecordAccess
{
    /// <summary>The one rule for who sees a record, and so its comments. A restriction is for the staff alone.</summary>
    public static IQueryable<Record> RecordsFor(this GrcDb db, Viewer viewer) =>
        viewer.Firm is { } firm
            ? db.Records.Where(record => db.RecordShares.Any(share => share.RecordId == record.Id && share.FirmKey == firm))
        : viewer.IsAdmin ? db.Records
        : db.Records.Where(record => record.RestrictedAt == null
            || db.RecordGrants.Any(grant => grant.RecordId == record.Id && grant.MemberId == viewer.MemberId));

    /// <summary>Null when the viewer may not see it.</summary>
    public static Task<RecordHeader?> FindRecordAsync(
        this GrcDb db, Viewer viewer, long id, CancellationToken cancellationToken) =>
        db.RecordsFor(viewer).Where(record => record.Id == id).Select(RecordHeader.Projection)
            .SingleOrDefaultAsync(cancellationToken);
}
