using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>The Guid or string key of an item that is discussed, and the number that stands for it.</summary>
internal class StoredKey : IAboutItem
{
    /// <summary>What EF gives a string key on SQL Server.</summary>
    public const int MaxLength = 450;

    public required string TenantId { get; init; }

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public Guid? GuidKey { get; init; }

    public string? TextKey { get; init; }

    public object? Key => GuidKey ?? (object?)TextKey;

    /// <summary>
    /// The first 63 bits of the key's SHA-256, as docs/audit.md says. So an item has its number before anything is
    /// stored, and the log, which covers the number, vouches for the key too.
    /// </summary>
    public static long NumberOf(object key) =>
        BinaryPrimitives.ReadInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{key}"))) & long.MaxValue;

    public static void Map(EntityTypeBuilder<StoredKey> entity, string prefix)
    {
        entity.HasKey(key => new { key.TenantId, key.CommentableType, key.CommentableId });
        entity.Property(key => key.TextKey).HasMaxLength(MaxLength);
        entity.HasIndex(key => new { key.TenantId, key.CommentableType, key.GuidKey })
            .HasDatabaseName($"IX_{prefix}comment_keys_guid");
        entity.HasIndex(key => new { key.TenantId, key.CommentableType, key.TextKey })
            .HasDatabaseName($"IX_{prefix}comment_keys_text");
    }
}
