using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Members;

/// <summary>Names a member whom a firm's guests can mention and assign from the start.</summary>
internal sealed class FirmContact : ITenantOwned
{
    public string TenantId { get; private set; } = "";

    public required string FirmKey { get; init; }

    public required long MemberId { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<FirmContact>
    {
        public void Configure(EntityTypeBuilder<FirmContact> builder)
        {
            builder.HasKey(contact => new { contact.TenantId, contact.FirmKey, contact.MemberId });
            builder.HasOne<Firm>().WithMany().HasForeignKey(contact => new { contact.TenantId, contact.FirmKey });
            builder.HasOne<Member>().WithMany().HasForeignKey(contact => contact.MemberId);
        }
    }
}
