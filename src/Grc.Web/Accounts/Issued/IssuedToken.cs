using Grc.Web.Hosting;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Accounts.Issued;

/// <summary>A password link, or a cookie that is part of signing in, which this installation handed out.</summary>
internal sealed class IssuedToken
{
    public required string Hash { get; init; }

    public required DateTime ExpiresAt { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<IssuedToken>
    {
        public void Configure(EntityTypeBuilder<IssuedToken> builder)
        {
            builder.ToTable("IssuedTokens").HasKey(token => token.Hash);
            builder.Property(token => token.Hash).HasMaxLength(Secrets.Length);
        }
    }
}
