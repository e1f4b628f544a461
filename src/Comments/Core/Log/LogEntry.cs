using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>One thing that somebody did. Rows are never changed.</summary>
internal class LogEntry : IAboutComment
{
    public required string TenantId { get; init; }

    /// <summary>Counts from 1 in each tenant, with no gaps.</summary>
    public required long Sequence { get; init; }

    public required string Event { get; init; }

    /// <summary>Empty when no member did it.</summary>
    public required string ActorId { get; init; }

    public required DateTime OccurredAt { get; init; }

    /// <summary>Empty, with an id of zero, when it is about no one item.</summary>
    public required string CommentableType { get; init; }

    public required long CommentableId { get; init; }

    /// <summary>Zero, like the thread and the version, when it is about no comment.</summary>
    public long CommentId { get; init; }

    public long ThreadId { get; init; }

    public long? ParentId { get; init; }

    /// <summary>Which text the comment had once this had happened.</summary>
    public int Version { get; init; }

    public ThreadStatus? PreviousStatus { get; init; }

    public ThreadStatus? NewStatus { get; init; }

    /// <summary>On an import, who did it in the other system. The actor is who brought it in.</summary>
    public string? OriginalActorId { get; init; }

    /// <summary>On an import, when it was done in the other system.</summary>
    public DateTime? OriginalTime { get; init; }

    /// <summary>On an assignment, the assignee that it left. It is a column so that lists of the past can filter by it.</summary>
    public string? AssigneeId { get; init; }

    /// <summary>On an assignment, the due date that it left.</summary>
    public DateOnly? DueOn { get; init; }

    /// <summary>Null on an entry that states its comment's text.</summary>
    public Audience? Audience { get; init; }

    /// <summary>The lines of <see cref="Core.Facts"/>, on an entry that has an audience.</summary>
    [LongText]
    public string? Facts { get; init; }

    public string Digest { get; set; } = "";

    /// <summary>Whom the comment's card names for this.</summary>
    public string DoneBy => OriginalActorId ?? ActorId;

    /// <summary>The time that the comment's card gives for this.</summary>
    public DateTime DoneAt => OriginalTime ?? OccurredAt;

    public bool AddsComment =>
        Event == LogEvent.CommentCreated || (Event == LogEvent.CommentImported && PreviousStatus is null);

    public bool HasItem => CommentableType != "" || CommentableId != 0;

    /// <summary>Whether the digest covers the comment's text, and not facts.</summary>
    public bool StatesText => CommentId != 0 && Event is not
        (LogEvent.CommentRedacted or LogEvent.CommentShared or LogEvent.CommentLinked or LogEvent.CommentAssigned);

    /// <summary>The digest's last field: the facts, or the comment's text after an import's own two lines.</summary>
    public string Statement(string text)
    {
        var imported = Event == LogEvent.CommentImported || OriginalActorId is not null || OriginalTime is not null
            ? $"by: {OriginalActorId?.ReplaceLineEndings(" ")}\nat: {OriginalTime?.ToIso()}\n"
            : "";
        var assigned = Event == LogEvent.CommentAssigned
            ? $"assignee: {AssigneeId?.ReplaceLineEndings(" ")}\ndue: {DueOn?.ToIso()}\n"
            : "";
        return StatesText ? imported + text : $"{imported}for: {Audience?.Word()}\n{assigned}{Facts}";
    }

    public static void Map(EntityTypeBuilder<LogEntry> entity)
    {
        entity.HasKey(entry => new { entry.TenantId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.CommentableType, entry.CommentableId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.CommentId, entry.Sequence });
        entity.HasIndex(entry => new { entry.TenantId, entry.ThreadId, entry.Sequence });
    }
}
