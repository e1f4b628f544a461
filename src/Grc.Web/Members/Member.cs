using Grc.Web.Accounts;
using Grc.Web.Tenancy;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Grc.Web.Members;

/// <summary>An account's membership of one tenant. Its id is the user id on that tenant's comments.</summary>
internal sealed class Member : ITenantOwned
{
    public const int MaxHandleLength = 40;

    public long Id { get; private set; }

    public string TenantId { get; private set; } = "";

    public required string AccountId { get; init; }

    public Account Account { get; private set; } = null!;

    /// <summary>
    /// What follows the <c>@</c> in a mention: a-z, 0-9 and underscores, with dots and hyphens between them.
    /// </summary>
    public required string Handle { get; init; }

    public Role Role { get; set; }

    /// <summary>A guest's firm, which never changes. Nobody else has one.</summary>
    public string? FirmKey { get; init; }

    public bool IsActive { get; set; } = true;

    /// <summary>When they were last deactivated. Sign-ins from before then are invalid in this tenant.</summary>
    public DateTime? DeactivatedAt { get; set; }

    /// <summary>Whether the account's owner must first say that they want to be here.</summary>
    public bool IsUnconfirmed { get; set; }

    /// <summary>The names that they have had before, one on a line.</summary>
    public string? FormerNames { get; set; }

    /// <summary>Whether their handle is shown beside their name. <see cref="Namesakes"/> decides.</summary>
    public bool HasNamesake { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<Member>
    {
        public void Configure(EntityTypeBuilder<Member> builder)
        {
            builder.Property(member => member.Handle).HasMaxLength(MaxHandleLength);
            builder.Property(member => member.Role).HasConversion<string>().HasMaxLength(16);

            // No foreign key: SQLite adds one by rebuilding the table, which an interrupted upgrade would leave half done.
            builder.Property(member => member.FirmKey).HasMaxLength(Firm.MaxKeyLength);
            builder.HasIndex(member => new { member.AccountId, member.TenantId }).IsUnique();
            builder.HasIndex(member => new { member.TenantId, member.Handle }).IsUnique();
        }
    }
}
