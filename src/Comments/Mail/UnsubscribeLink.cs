using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Mail;

/// <summary>The link in one message. Only its token's hash is stored, so a copy of the database yields no link.</summary>
internal class UnsubscribeLink : ITenantRow
{
    public required string TokenHash { get; init; }

    public required string TenantId { get; init; }

    public required string UserId { get; init; }

    public required DateTime ExpiresAt { get; init; }

    public static void Map(EntityTypeBuilder<UnsubscribeLink> entity)
    {
        entity.HasKey(link => link.TokenHash);
        entity.HasIndex(link => new { link.TenantId, link.ExpiresAt });
    }
}
