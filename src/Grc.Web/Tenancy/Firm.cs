using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Tenancy;

/// <summary>An outside organisation whose people are guests in a tenant.</summary>
internal sealed class Firm : ITenantOwned
{
    public const int MaxKeyLength = 40;
    public const int MaxNameLength = 100;

    public string TenantId { get; private set; } = "";

    /// <summary>Its part of addresses. It never changes, because its threads and the log name it.</summary>
    public required string Key { get; init; }

    public required string Name { get; set; }

    /// <summary>The first day without access, in the tenant's time zone.</summary>
    public required DateOnly EndsOn { get; set; }

    public bool IsActiveOn(DateOnly day) => day < EndsOn;

    private sealed class Mapping : IEntityTypeConfiguration<Firm>
    {
        public void Configure(EntityTypeBuilder<Firm> builder)
        {
            builder.HasKey(firm => new { firm.TenantId, firm.Key });
            builder.Property(firm => firm.Key).HasMaxLength(MaxKeyLength);
            builder.Property(firm => firm.Name).HasMaxLength(MaxNameLength);
        }
    }
}
