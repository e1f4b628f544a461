using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Records;

/// <summary>
/// Exactly which links somebody last made or ended on a record, so that undoing it leaves the others alone.
/// </summary>
internal sealed class LastLinkChange : ITenantOwned
{
    public string TenantId { get; private set; } = "";

    public required long RecordId { get; init; }

    public required long MemberId { get; init; }

    /// <summary>Tells this change from a later one that was made in another tab.</summary>
    public Guid Key { get; init; } = Guid.NewGuid();

    public required bool Linked { get; init; }

    /// <summary>Between spaces.</summary>
    public required string RequirementIds { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<LastLinkChange>
    {
        public void Configure(EntityTypeBuilder<LastLinkChange> builder)
        {
            builder.ToTable("LastLinkChanges");
            builder.HasKey(change => new { change.TenantId, change.RecordId, change.MemberId });
            builder.HasOne<Record>().WithMany().HasForeignKey(change => change.RecordId);
        }
    }
}
