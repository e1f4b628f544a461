using Grc.Web.Members;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Tokens;

/// <summary>Lets a program act as one member on the API. Revoking it removes the row.</summary>
internal sealed class ApiToken : ITenantOwned
{
    public const int MaxNameLength = 60;

    /// <summary>Lets people and secret scanners tell what a leaked one is.</summary>
    public const string Prefix = "grc_";

    public long Id { get; private set; }

    public string TenantId { get; private set; } = "";

    public required long MemberId { get; init; }

    public required string Name { get; init; }

    /// <summary>The token itself is shown once, and kept nowhere.</summary>
    public required string Hash { get; init; }

    public required bool IsReadOnly { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required DateTime ExpiresAt { get; init; }

    /// <summary>To the minute.</summary>
    public DateTime? LastUsedAt { get; init; }

    /// <summary>What the log calls it. Two can have one name.</summary>
    public string Label => FormattableString.Invariant($"{Name} (#{Id})");

    private sealed class Mapping : IEntityTypeConfiguration<ApiToken>
    {
        public void Configure(EntityTypeBuilder<ApiToken> builder)
        {
            builder.ToTable("ApiTokens");
            builder.Property(token => token.Name).HasMaxLength(MaxNameLength);
            builder.Property(token => token.Hash).HasMaxLength(64);
            builder.HasOne<Member>().WithMany().HasForeignKey(token => token.MemberId);
            builder.HasIndex(token => token.Hash).IsUnique();
        }
    }
}
