using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Accounts;

/// <summary>A person's sign-in, which may be a member of several tenants. Its user name is its e-mail address.</summary>
internal sealed class Account : IdentityUser
{
    public const int MaxNameLength = 100;

    public required string Name { get; set; }

    /// <summary>Its password is published, so it can sign in only while the demo is on.</summary>
    public bool IsDemo { get; init; }

    /// <summary>
    /// Whether its address's owner is known to control it: its link came by mail or from the operator. An admin
    /// who is shown an invitation's link can make an account under any address.
    /// </summary>
    public bool IsHeldByOwner { get; set; }

    /// <summary>Counted apart from wrong passwords, which any stranger can send.</summary>
    public int CodeFailures { get; set; }

    public DateTime? CodesLockedUntil { get; set; }

    /// <summary>When a link last set its password. API tokens from before then are invalid.</summary>
    public DateTime? PasswordResetAt { get; set; }

    private sealed class Mapping :
        IEntityTypeConfiguration<Account>,
        IEntityTypeConfiguration<IdentityUserLogin<string>>,
        IEntityTypeConfiguration<IdentityUserToken<string>>
    {
        // Identity leaves these keys unbounded, which makes them longer than SQL Server can index.
        private const int MaxKeyLength = 64;

        public void Configure(EntityTypeBuilder<Account> builder)
        {
            builder.Property(account => account.Id).HasMaxLength(MaxKeyLength);
            builder.Property(account => account.Name).HasMaxLength(MaxNameLength);
        }

        public void Configure(EntityTypeBuilder<IdentityUserLogin<string>> builder)
        {
            builder.Property(login => login.LoginProvider).HasMaxLength(MaxKeyLength);
            builder.Property(login => login.ProviderKey).HasMaxLength(MaxKeyLength);
        }

        public void Configure(EntityTypeBuilder<IdentityUserToken<string>> builder)
        {
            builder.Property(token => token.LoginProvider).HasMaxLength(MaxKeyLength);
            builder.Property(token => token.Name).HasMaxLength(MaxKeyLength);
        }
    }
}
