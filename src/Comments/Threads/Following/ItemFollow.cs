using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Threads;

/// <summary>Somebody follows every thread on an item.</summary>
internal class ItemFollow : IUserSetting
{
    public required string TenantId { get; init; }

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public required string UserId { get; init; }

    public static void Map(EntityTypeBuilder<ItemFollow> entity) =>
        entity.HasKey(follow => new { follow.TenantId, follow.CommentableType, follow.CommentableId, follow.UserId });
}
