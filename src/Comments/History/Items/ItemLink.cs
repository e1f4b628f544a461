using Microsoft.EntityFrameworkCore.Metadata.Builders;
using static Comments.Core.LogDigest;

namespace Comments.History;

/// <summary>Says that a log entry made or ended the link from an item to a related one. Rows are never changed.</summary>
internal class ItemLink : ISealedRow
{
    public required string TenantId { get; init; }

    public required long Sequence { get; init; }

    public required int Place { get; init; }

    public required string OwnerType { get; init; }

    public required long OwnerId { get; init; }

    public required string RelatedType { get; init; }

    public required long RelatedId { get; init; }

    public required bool IsLinked { get; init; }

    /// <inheritdoc cref="ItemVersion.IsForModerators"/>
    public required bool IsForModerators { get; init; }

    public string SealAfter(string? previous) => Of(
        previous, Number(Place), OwnerType, Number(OwnerId), RelatedType, Number(RelatedId), IsLinked ? "1" : "0",
        IsForModerators ? "1" : "0");

    public static void Map(EntityTypeBuilder<ItemLink> entity, string prefix)
    {
        entity.HasKey(link => new { link.TenantId, link.Sequence, link.Place });
        entity.HasIndex(link => new { link.TenantId, link.OwnerType, link.OwnerId, link.RelatedId, link.Sequence })
            .HasDatabaseName($"IX_{prefix}comment_item_links_of_owner");
        entity.HasIndex(link => new { link.TenantId, link.RelatedType, link.RelatedId })
            .HasDatabaseName($"IX_{prefix}comment_item_links_of_related");
    }
}
