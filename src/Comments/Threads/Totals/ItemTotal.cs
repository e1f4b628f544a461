using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Threads;

/// <summary>
/// Counts an item's internal threads, or those that are shared with one firm. Summaries and progress add these up, which for
/// 200,000 threads takes a thirtieth of the time of counting them.
/// </summary>
internal class ItemTotal : IHasFirm
{
    public long Id { get; init; }

    public required string TenantId { get; init; }

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public required string? Firm { get; init; }

    public required int Threads { get; init; }

    public required int OpenThreads { get; init; }

    public required DateTime LastActivityAt { get; init; }

    public static void Map(EntityTypeBuilder<ItemTotal> entity, string prefix) =>
        entity.HasIndex(total => new { total.TenantId, total.CommentableType, total.CommentableId })
            .HasDatabaseName($"IX_{prefix}comment_item_totals_by_item");
}
