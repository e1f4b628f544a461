using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Requirements;

/// <summary>A framework or standard: one tree of requirements.</summary>
internal sealed class Library : ITenantOwned
{
    public const int MaxNameLength = 300;

    public long Id { get; private set; }

    public string TenantId { get; private set; } = "";

    public required string Name { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<Library>
    {
        public void Configure(EntityTypeBuilder<Library> builder) =>
            builder.Property(library => library.Name).HasMaxLength(MaxNameLength);
    }
}
