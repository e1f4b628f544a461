using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>One thing that somebody did. Rows are never changed.</summary>
internal class LogEntry : IAboutParent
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

    /// <summary>On an import, who did it in the other system. The actor is who brought it in.</summary>
    public string? OriginalActorId { get; init; }

    /// <summary>On an import, when it was done in the other system.</summary>
    public DateTime? OriginalTime { get; init; }

    public string Digest { get; set; } = "";

    /// <summary>Whom the comment's card names for this.</summary>
    public string DoneBy => OriginalActorId ?? ActorId;

    /// <summary>The time that the comment's card gives for this.</summary>
    public DateTime DoneAt => OriginalTime ?? OccurredAt;

    public bool BringsComment =>
        Event == LogEvent.CommentCreated || (Event == LogEvent.CommentImported && PreviousStatus is null);

    /// <summary>The digest's last field: the comment's text, after an import's own facts.</summary>
    public string Statement(string text) =>
        Event == LogEvent.CommentImported || OriginalActorId is not null || OriginalTime is not null
            ? $"by: {OriginalActorId?.ReplaceLineEndings(" ")}\nat: {OriginalTime?.ToIso()}\n{text}"
            : text;

    public static void Map(EntityTypeBuilder<LogEntry> entity)
    {
        entity.HasKey(entry => new { entry.TenantId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.CommentableType, entry.CommentableId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.CommentId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.ThreadId, entry.Sequence });
    }
}
