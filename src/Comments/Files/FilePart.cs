using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Files;

/// <summary>A file is kept in parts, so that no driver holds a large value and no write keeps the others waiting.</summary>
internal class FilePart : ITenantRow
{
    /// <summary>Of every part but a file's last. Stored files depend on it.</summary>
    public const int Size = 1024 * 1024;

    public required string TenantId { get; init; }

    public required long FileId { get; init; }

    /// <summary>From 0.</summary>
    public required int Number { get; init; }

    public required byte[] Bytes { get; init; }

    public static void Map(EntityTypeBuilder<FilePart> entity)
    {
        entity.HasKey(part => new { part.FileId, part.Number });
        entity.HasOne<StoredFile>().WithMany().HasForeignKey(part => part.FileId);

        // Whatever length a convention of the host's gives to all binary columns.
        entity.Property(part => part.Bytes).Metadata.SetMaxLength(null);
    }
}
