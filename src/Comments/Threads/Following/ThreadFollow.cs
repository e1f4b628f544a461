using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Threads;

/// <summary>Somebody follows a thread, or has muted it, which outranks following its parent.</summary>
internal class ThreadFollow : ITenantRow
{
    public required string TenantId { get; init; }

    public required long ThreadId { get; init; }

    public required string UserId { get; init; }

    public bool IsMuted { get; set; }

    public static void Map(EntityTypeBuilder<ThreadFollow> entity)
    {
        entity.HasKey(follow => new { follow.ThreadId, follow.UserId });
        entity.HasOne<Comment>().WithMany().HasForeignKey(follow => follow.ThreadId);
    }
}
