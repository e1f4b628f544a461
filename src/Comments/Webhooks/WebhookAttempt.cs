using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Webhooks;

/// <summary>One try at a delivery. It has no foreign key, as it can end after its webhook has been removed.</summary>
internal class WebhookAttempt : ITenantRow
{
    public const int MaxPerWebhook = 30;

    public long Id { get; init; }

    public required string TenantId { get; init; }

    public required long WebhookId { get; init; }

    public required DateTime At { get; init; }

    public required string Event { get; init; }

    /// <summary>Its entry in the log. Null for a test.</summary>
    public required long? Sequence { get; init; }

    public required bool IsDelivered { get; init; }

    [LongText]
    public required string Outcome { get; init; }

    public static void Map(EntityTypeBuilder<WebhookAttempt> entity) =>
        entity.HasIndex(attempt => new { attempt.TenantId, attempt.WebhookId, attempt.Id });
}
