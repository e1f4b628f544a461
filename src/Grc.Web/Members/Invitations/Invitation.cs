using Grc.Web.Accounts;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Members.Invitations;

/// <summary>An offer of membership to whoever holds its link. Accepting or revoking it removes the row.</summary>
internal sealed class Invitation : ITenantOwned
{
    public const int LifetimeDays = 7;
    public const string Path = "/account/invitation";

    public long Id { get; private set; }

    public string TenantId { get; private set; } = "";

    public required string Email { get; init; }

    public required Role Role { get; init; }

    /// <summary>A guest's firm.</summary>
    public string? FirmKey { get; init; }

    /// <summary>The token itself is in the link and nowhere else.</summary>
    public required string TokenHash { get; init; }

    public required DateTime ExpiresAt { get; init; }

    /// <summary>Null for a tenant's first admin, whom the operator invites.</summary>
    public long? InvitedById { get; init; }

    /// <summary>Whether its link went to the address, and was shown to no admin.</summary>
    public bool WasMailed { get; init; }

    public static string DescribeRole(Role role) => role == Role.Guest ? "a guest" : $"an {role}";

    public static string PathFor(string token) => $"{Path}?token={Uri.EscapeDataString(token)}";

    private sealed class Mapping : IEntityTypeConfiguration<Invitation>
    {
        public void Configure(EntityTypeBuilder<Invitation> builder)
        {
            builder.Property(invitation => invitation.Email).HasMaxLength(EmailAddress.MaxLength);
            builder.Property(invitation => invitation.Role).HasConversion<string>().HasMaxLength(16);
            builder.Property(invitation => invitation.TokenHash).HasMaxLength(Secrets.Length);
            builder.Property(invitation => invitation.FirmKey).HasMaxLength(Firm.MaxKeyLength);
            builder.HasOne<Member>().WithMany().HasForeignKey(invitation => invitation.InvitedById);
            builder.HasIndex(invitation => invitation.TokenHash).IsUnique();
            builder.HasIndex(invitation => new { invitation.TenantId, invitation.Email }).IsUnique();
        }
    }
}
