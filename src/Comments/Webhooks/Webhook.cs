using Comments.Core;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Webhooks;

/// <summary>An address that follows a tenant's log.</summary>
internal class Webhook : ITenantRow
{
    /// <summary>The events that can be picked, and what to call them.</summary>
    public static readonly (string Name, string Label)[] AvailableEvents =
    [
        (LogEvent.CommentOpened, "A thread is started"),
        (LogEvent.CommentCreated, "A comment is posted, first or reply"),
        (LogEvent.CommentEdited, "A comment is edited"),
        (LogEvent.CommentAttached, "Files are attached"),
        (LogEvent.CommentAssigned, "An assignee or a due date changes"),
        (LogEvent.CommentShared, "A thread is started with a firm"),
        (LogEvent.CommentClosed, "A thread is closed"),
        (LogEvent.CommentReopened, "A thread is reopened"),
        (LogEvent.CommentRedacted, "A comment is erased"),
    ];

    public long Id { get; init; }

    public required string TenantId { get; init; }

    [LongText]
    public string Url { get; set; } = "";

    /// <summary>The subscribed events' names, separated by spaces.</summary>
    [LongText]
    public string Events { get; set; } = "";

    /// <summary>The application's root as its admin reached it, for links when no public address is set.</summary>
    [LongText]
    public string Root { get; set; } = "";

    /// <summary>Encrypted with data protection, as is the previous one.</summary>
    [LongText]
    public string Secret { get; set; } = "";

    [LongText]
    public string? PreviousSecret { get; set; }

    public DateTime? RotatedAt { get; set; }

    /// <summary>The last log entry that was delivered or skipped.</summary>
    public long Sequence { get; set; }

    /// <summary>When to send next. Null while it is paused.</summary>
    public DateTime? DueAt { get; set; }

    /// <summary>When the <see cref="Lease{TRow}"/> of the instance that is sending its events ends.</summary>
    public DateTime? LeasedUntil { get; set; }

    /// <summary>The row's version, so that an instance with an outdated copy changes nothing.</summary>
    public long Turn { get; set; }

    /// <summary>How often the next event has failed.</summary>
    public int Failures { get; set; }

    public DateTime? FailingSince { get; set; }

    /// <summary>The rest of an address can be a secret, so the log and lists name only this.</summary>
    public string Host => new Uri(Url).Authority;

    public static void Map(EntityTypeBuilder<Webhook> entity) => entity.HasIndex(hook => hook.TenantId);

    /// <summary>Makes it due now, and clears its failures.</summary>
    public void Resume(DateTime now) => (DueAt, Failures, FailingSince) = (now, 0, null);
}
