using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Threads;

/// <summary>How far a person's <see cref="ThreadReader"/> rows have been filled in. It says nothing of what they have read.</summary>
internal class ReaderPosition : ITenantRow
{
    public required string TenantId { get; init; }

    public required string UserId { get; init; }

    /// <summary>They have a row in every thread whose <see cref="Comment.LastNewsId"/> is at most this.</summary>
    public required long RowsAddedUpTo { get; init; }

    public static void Map(EntityTypeBuilder<ReaderPosition> entity) =>
        entity.HasKey(position => new { position.TenantId, position.UserId });
}
