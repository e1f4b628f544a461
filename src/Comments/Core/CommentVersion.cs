using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>One text that a comment has had, the current one included. Only a redaction changes a row.</summary>
internal class CommentVersion : ITenantRow
{
    public required string TenantId { get; init; }

    public required long CommentId { get; init; }

    public required int Version { get; init; }

    public required DateTime CreatedAt { get; init; }

    [LongText]
    public required string Body { get; init; }

    public static CommentVersion Of(Comment comment) => new()
    {
        TenantId = comment.TenantId,
        CommentId = comment.Id,
        Version = comment.Version,
        CreatedAt = comment.EditedAt ?? comment.CreatedAt,
        Body = comment.Body,
    };

    public static void Map(EntityTypeBuilder<CommentVersion> entity)
    {
        entity.HasKey(version => new { version.CommentId, version.Version });
        entity.HasOne<Comment>().WithMany().HasForeignKey(version => version.CommentId);
    }
}
