using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Threads;

/// <summary>A person has a <see cref="ThreadReader"/> row in every thread whose latest new comment is this one or earlier.</summary>
internal class ReaderPosition : ITenantRow
{
    public required string TenantId { get; init; }

    public required string UserId { get; init; }

    public required long CommentId { get; init; }

    public static void Map(EntityTypeBuilder<ReaderPosition> entity) =>
        entity.HasKey(position => new { position.TenantId, position.UserId });
}
