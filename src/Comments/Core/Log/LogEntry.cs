using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>One thing that somebody did. Rows are never changed.</summary>
internal sealed class LogEntry : IAboutParent
{
    public required string TenantId { get; init; }

    /// <summary>Counts from 1 in each tenant, with no gaps.</summary>
    public required long Sequence { get; init; }

    public required LogEvent Event { get; init; }

    public required string ActorId { get; init; }

    public required DateTime OccurredAt { get; init; }

    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    public required long CommentId { get; init; }

    public required long ThreadId { get; init; }

    public required long? ParentId { get; init; }

    /// <summary>Which text the comment had once this had happened.</summary>
    public required int Version { get; init; }

    public required ThreadStatus? PreviousStatus { get; init; }

    public required ThreadStatus? NewStatus { get; init; }

    public string Digest { get; set; } = "";

    public static void Map(EntityTypeBuilder<LogEntry> entity)
    {
        entity.HasKey(entry => new { entry.TenantId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.CommentableType, entry.CommentableId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.CommentId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.ThreadId, entry.Sequence });
    }
}
