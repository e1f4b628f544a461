using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Tenancy;

/// <summary>One organisation's workspace.</summary>
internal sealed class Tenant
{
    public const int MaxIdLength = 64;
    public const int MaxNameLength = 100;

    /// <summary>The slug in its addresses. It never changes, because the log's digests cover it.</summary>
    public required string Id { get; init; }

    public required string Name { get; set; }

    /// <summary>The IANA name of the zone in which due dates and firms' end dates fall. Null for UTC.</summary>
    public string? TimeZone { get; set; }

    /// <summary>Whether the log has its starting state and namesakes are marked, so that a start need do neither.</summary>
    public bool HasStartingState { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<Tenant>
    {
        public void Configure(EntityTypeBuilder<Tenant> builder)
        {
            builder.Property(tenant => tenant.Id).HasMaxLength(MaxIdLength);
            builder.Property(tenant => tenant.Name).HasMaxLength(MaxNameLength);
            builder.Property(tenant => tenant.TimeZone).HasMaxLength(64);
        }
    }
}
