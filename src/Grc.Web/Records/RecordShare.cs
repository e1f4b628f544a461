using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Records;

/// <summary>Lets a firm's guests see a record, and the requirements that it links to.</summary>
internal sealed class RecordShare : ITenantOwned
{
    public string TenantId { get; private set; } = "";

    public required string FirmKey { get; init; }

    public required long RecordId { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<RecordShare>
    {
        public void Configure(EntityTypeBuilder<RecordShare> builder)
        {
            builder.HasKey(share => new { share.TenantId, share.FirmKey, share.RecordId });
            builder.HasOne<Firm>().WithMany().HasForeignKey(share => new { share.TenantId, share.FirmKey });
            builder.HasOne<Record>().WithMany().HasForeignKey(share => share.RecordId);
        }
    }
}
