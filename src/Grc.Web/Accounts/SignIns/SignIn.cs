using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Accounts.SignIns;

/// <summary>One browser's sign-in. Its cookie holds a secret, and is invalid without this row.</summary>
internal sealed class SignIn
{
    public const int IdLength = 32;
    public const int MaxTextLength = 64;

    /// <summary>The lifetime of its cookie, which is renewed once half of this has passed.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    /// <summary>The start of the hash of the cookie's secret, so knowing it grants no access.</summary>
    public required string Id { get; init; }

    public required string AccountId { get; init; }

    /// <summary>The account's stamp when the cookie was last issued. A change of stamp ends the sign-in.</summary>
    public required string? SecurityStamp { get; init; }

    public required DateTime StartedAt { get; init; }

    public required DateTime ExpiresAt { get; init; }

    /// <summary>Such as "Firefox on Linux".</summary>
    public required string Browser { get; init; }

    public required string Address { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<SignIn>
    {
        public void Configure(EntityTypeBuilder<SignIn> builder)
        {
            builder.ToTable("SignIns");
            builder.Property(signIn => signIn.Id).HasMaxLength(IdLength);
            builder.Property(signIn => signIn.Browser).HasMaxLength(MaxTextLength);
            builder.Property(signIn => signIn.Address).HasMaxLength(MaxTextLength);
            builder.HasOne<Account>().WithMany().HasForeignKey(signIn => signIn.AccountId);
        }
    }
}
