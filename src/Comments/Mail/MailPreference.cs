using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Mail;

/// <summary>Which of their notifications somebody wants mailed. With no row, all of them.</summary>
internal class MailPreference : ITenantRow
{
    public required string TenantId { get; init; }

    public required string UserId { get; init; }

    public required MailLevel Level { get; init; }

    public static async Task<MailLevel> OfAsync(
        CommentTables tables, string userId, CancellationToken cancellationToken) =>
        await tables.Of<MailPreference>().Where(preference => preference.UserId == userId)
            .Select(preference => (MailLevel?)preference.Level)
            .FirstOrDefaultAsync(cancellationToken) ?? MailLevel.Everything;

    public static Task SetAsync(
        CommentTables tables, TenantLock tenantLock, string userId, MailLevel level, CancellationToken cancellationToken) =>
        tenantLock.ReplaceAsync(
            tables.Of<MailPreference>().Where(preference => preference.UserId == userId),
            new() { TenantId = tables.TenantId!, UserId = userId, Level = level },
            cancellationToken);

    public static void Map(EntityTypeBuilder<MailPreference> entity) =>
        entity.HasKey(preference => new { preference.TenantId, preference.UserId });
}

internal enum MailLevel
{
    Everything,
    Mentions,
    Nothing,
    Daily,
}
