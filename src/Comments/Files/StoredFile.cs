using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Files;

/// <summary>
/// The bytes of an <see cref="Attachment"/>. They are stored before its comment, outside the tenant's lock.
/// </summary>
internal class StoredFile : ITenantRow
{
    public long Id { get; init; }

    public required string TenantId { get; init; }

    /// <summary>Null until its comment is posted.</summary>
    public long? CommentId { get; init; }

    public required int Place { get; init; }

    public required long Size { get; init; }

    public required DateTime StoredAt { get; init; }

    /// <summary>Set before its parts go, so that no comment can take it meanwhile.</summary>
    public bool IsDiscarded { get; init; }

    public static void Map(EntityTypeBuilder<StoredFile> entity)
    {
        entity.HasOne<Comment>().WithMany().HasForeignKey(file => file.CommentId);
        entity.HasIndex(file => new { file.TenantId, file.Size });
    }
}
