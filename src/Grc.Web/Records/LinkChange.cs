using Grc.Web.Data;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Records;

/// <summary>Exactly which links somebody made or ended on a record, so that undoing it leaves the others alone.</summary>
internal sealed class LinkChange : ITenantOwned
{
    public const int MostKept = 10;

    public long Id { get; init; }

    public string TenantId { get; private set; } = "";

    public required long RecordId { get; init; }

    public required long MemberId { get; init; }

    public required DateTime At { get; init; }

    public required bool Linked { get; init; }

    /// <summary>Between spaces.</summary>
    public required string RequirementIds { get; init; }

    /// <summary>One member's changes to one record, the latest first.</summary>
    public static IQueryable<LinkChange> Of(GrcDb db, long recordId, long memberId) => db.Set<LinkChange>()
        .Where(change => change.RecordId == recordId && change.MemberId == memberId).OrderByDescending(change => change.Id);

    /// <summary>The one that Undo would take back. After a day, nobody would know which that is.</summary>
    public static IQueryable<LinkChange> Undoable(GrcDb db, long recordId, long memberId, DateTime now)
    {
        var since = now.AddDays(-1);
        return Of(db, recordId, memberId).Take(1).Where(change => change.At > since);
    }

    private sealed class Mapping : IEntityTypeConfiguration<LinkChange>
    {
        public void Configure(EntityTypeBuilder<LinkChange> builder)
        {
            builder.ToTable("LinkChanges");
            builder.HasOne<Record>().WithMany().HasForeignKey(change => change.RecordId);
        }
    }
}
