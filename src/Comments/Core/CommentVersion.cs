using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>One text that a comment has had, the current one included. Only a redaction changes a row.</summary>
internal class CommentVersion : ITenantRow
{
    /// <summary>The list of a comment's files is kept like a text, so the log covers it and a redaction erases it.</summary>
    public const int ListOfFiles = 0;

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

    public static CommentVersion OfFiles(Comment comment, string files) => new()
    {
        TenantId = comment.TenantId,
        CommentId = comment.Id,
        Version = ListOfFiles,
        CreatedAt = comment.CreatedAt,
        Body = files,
    };

    public static void Map(EntityTypeBuilder<CommentVersion> entity)
    {
        entity.HasKey(version => new { version.CommentId, version.Version });
        entity.HasOne<Comment>().WithMany().HasForeignKey(version => version.CommentId);
    }
}
