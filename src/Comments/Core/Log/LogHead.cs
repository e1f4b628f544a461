using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>The end of a tenant's log. Every write locks this row first.</summary>
internal class LogHead : ITenantRow
{
    public required string TenantId { get; init; }

    public long Sequence { get; private set; }

    public string Digest { get; private set; } = LogDigest.BeforeFirst;

    /// <summary>
    /// Counts the times that the row was locked, so that locking it is a real change on every database.
    /// </summary>
    public long Locks { get; init; }

    /// <summary>The <see cref="Searching.Version"/> that all of the tenant's comments are folded by.</summary>
    public int? FoldedBy { get; init; }

    /// <summary>While they are being refolded, the last that is done.</summary>
    public long? RefoldedUpTo { get; init; }

    /// <summary>The last thread whose read state of an earlier release has been converted, or <see cref="long.MaxValue"/> for all.</summary>
    public long? ConvertedUpTo { get; init; }

    /// <summary>Makes the next entry, about a comment that is already saved and changed.</summary>
    public LogEntry Append(string what, Comment comment, CommentUser actor, DateTime now, Facts? facts = null)
    {
        var (isImport, isClosed) = (what == LogEvent.CommentImported, comment.Status == ThreadStatus.Closed);
        var isOfFiles = what == LogEvent.CommentAttached;
        return Chain(isOfFiles ? comment.Files! : comment.Body, new LogEntry
        {
            TenantId = TenantId,
            Sequence = Sequence + 1,
            Event = what,
            ActorId = actor.Id,
            OccurredAt = now,
            CommentableType = comment.CommentableType,
            CommentableId = comment.CommentableId,
            CommentId = comment.Id,
            ThreadId = comment.ThreadId,
            ParentId = comment.ParentId,
            Version = isOfFiles ? CommentVersion.ListOfFiles : comment.Version,
            PreviousStatus = what switch
            {
                LogEvent.CommentClosed => ThreadStatus.Open,
                LogEvent.CommentReopened => ThreadStatus.Closed,
                LogEvent.CommentImported when isClosed => ThreadStatus.Open,
                _ => null,
            },
            NewStatus = isImport || what is LogEvent.CommentOpened or LogEvent.CommentClosed or LogEvent.CommentReopened
                ? comment.Status
                : null,
            AssigneeId = what == LogEvent.CommentAssigned ? comment.AssigneeId : null,
            DueOn = what == LogEvent.CommentAssigned ? comment.DueOn : null,
            OriginalActorId = isImport ? comment.ClosedBy ?? comment.CreatedBy : null,
            OriginalTime = isImport ? comment.ClosedAt ?? comment.CreatedAt : null,
            Audience = facts is null ? null : Audience.Readers,
            Facts = facts?.ToString(),
        });
    }

    /// <summary>Makes the next entry, about an item or about none.</summary>
    public LogEntry Append(string what, ItemKey? item, string? actorId, DateTime now, Audience audience, Facts facts) =>
        Chain("", new LogEntry
        {
            TenantId = TenantId,
            Sequence = Sequence + 1,
            Event = what,
            ActorId = actorId ?? "",
            OccurredAt = now,
            CommentableType = item?.Type ?? "",
            CommentableId = item?.Id ?? 0,
            Audience = audience,
            Facts = facts.ToString(),
        });

    public static void Map(EntityTypeBuilder<LogHead> entity) => entity.HasKey(head => head.TenantId);

    private LogEntry Chain(string text, LogEntry entry)
    {
        entry.Digest = LogDigest.Of(entry, text, Digest);
        (Sequence, Digest) = (entry.Sequence, entry.Digest);
        return entry;
    }
}
