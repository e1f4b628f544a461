using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Upgrade;

/// <summary>Up to 1.1.0, somebody followed a thread or had muted it.</summary>
internal class OldFollow : ITenantRow
{
    public required string TenantId { get; init; }

    public required long ThreadId { get; init; }

    public required string UserId { get; init; }

    public bool IsMuted { get; init; }

    public static void Map(EntityTypeBuilder<OldFollow> entity)
    {
        entity.HasKey(follow => new { follow.ThreadId, follow.UserId });
        entity.HasOne<Comment>().WithMany().HasForeignKey(follow => follow.ThreadId);
    }
}

/// <summary>In 1.1.0, somebody had seen a thread as far as one of its comments.</summary>
internal class OldRead : ITenantRow
{
    public required string TenantId { get; init; }

    public required long ThreadId { get; init; }

    public required string UserId { get; init; }

    public long UpTo { get; init; }

    public static void Map(EntityTypeBuilder<OldRead> entity)
    {
        entity.HasKey(read => new { read.ThreadId, read.UserId });
        entity.HasOne<Comment>().WithMany().HasForeignKey(read => read.ThreadId);
    }
}
