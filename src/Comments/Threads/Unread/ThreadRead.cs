using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Threads;

/// <summary>Somebody has seen a thread as far as one of its comments. Their own last comment says the same.</summary>
internal class ThreadRead : ITenantRow
{
    public required string TenantId { get; init; }

    public required long ThreadId { get; init; }

    public required string UserId { get; init; }

    public long UpTo { get; set; }

    public static void Map(EntityTypeBuilder<ThreadRead> entity)
    {
        entity.HasKey(read => new { read.ThreadId, read.UserId });
        entity.HasOne<Comment>().WithMany().HasForeignKey(read => read.ThreadId);
    }
}
