using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Comments.Core;

/// <summary>A primary comment, which starts a thread and holds its status, or a reply.</summary>
internal class Comment : IHasFirm
{
    public long Id { get; init; }

    public string TenantId { get; init; } = "";

    public string CommentableType { get; init; } = "";

    public long CommentableId { get; init; }

    public long? ParentId { get; init; }

    /// <summary>The id of the thread's primary comment, which for a primary is its own.</summary>
    public long ThreadId { get; set; }

    public int Depth { get; init; }

    public ThreadStatus? Status { get; set; }

    /// <summary>Counts texts, from 1. Closing leaves it alone, so that a close never conflicts with an edit.</summary>
    public int Version { get; set; }

    public string CreatedBy { get; init; } = "";

    public DateTime CreatedAt { get; init; }

    public string? UpdatedBy { get; private set; }

    public DateTime UpdatedAt { get; private set; }

    public DateTime? EditedAt { get; set; }

    public string? ClosedBy { get; set; }

    public DateTime? ClosedAt { get; set; }

    /// <summary>On a primary, the latest creation or update of any comment in the thread.</summary>
    public DateTime? LastActivityAt { get; set; }

    /// <summary>
    /// Whether it can be unread. It is null on imports and on comments of 1.0.0, which had no unread marks.
    /// </summary>
    public bool? IsNews { get; set; }

    /// <summary>On a primary, the thread's latest comment that <see cref="IsNews"/>.</summary>
    public long? LastNewsId { get; set; }

    /// <summary>Unused, but a host's schema never loses a column.</summary>
    public string? LastNewsBy { get; init; }

    /// <summary>The firm that its thread is shared with, or null if that is internal. Replies have it too.</summary>
    public string? Firm { get; init; }

    /// <summary>On an internal primary, the shared thread that it is about.</summary>
    public long? AboutId { get; init; }

    public string? AssigneeId { get; set; }

    public DateOnly? DueOn { get; set; }

    /// <summary>The day of the next reminder, until the last has been given.</summary>
    public DateOnly? RemindOn { get; set; }

    public string? IdempotencyKey { get; init; }

    /// <summary>The handles that the card highlights, between spaces, kept here to spare the page a query.</summary>
    [LongText]
    public string? MentionedHandles { get; set; }

    [LongText]
    public string SearchText { get; private set; } = "";

    [LongText]
    public string Body { get; set; } = "";

    /// <summary>
    /// The <see cref="Attachment"/>s, as the log states them. They are kept here to spare the page a query.
    /// </summary>
    [LongText]
    public string? Files { get; set; }

    public DateTime? RedactedAt { get; set; }

    [LongText]
    public string? RedactionReason { get; set; }

    public static Comment Start(
        CommentUser author, ItemKey item, string body, string? key, DateTime now, Sharing sharing = default) => new Comment
        {
            TenantId = author.TenantId,
            CommentableType = item.Type,
            CommentableId = item.Id,
            Firm = sharing.Firm?.Key,
            AboutId = sharing.AboutId,
            Status = ThreadStatus.Open,
            CreatedBy = author.Id,
            CreatedAt = now,
            LastActivityAt = now,
            IdempotencyKey = key,
        }.Write(body, now);

    public Comment Reply(CommentUser author, string body, string? key, DateTime now) => new Comment
    {
        TenantId = TenantId,
        CommentableType = CommentableType,
        CommentableId = CommentableId,
        ParentId = Id,
        ThreadId = ThreadId,
        Firm = Firm,
        Depth = Depth + 1,
        CreatedBy = author.Id,
        CreatedAt = now,
        IdempotencyKey = key,
    }.Write(body, now);

    public void Edit(string body, DateTime now)
    {
        Write(body, now);
        (UpdatedBy, EditedAt) = (CreatedBy, now);
    }

    public void Attach(string? files)
    {
        if (files is not null)
        {
            (Files, SearchText) = (files, Attachment.Searchable(Body, files));
        }
    }

    /// <summary>Does not count as activity, so the thread keeps its place in every list.</summary>
    public void Redact(string reason, DateTime now) =>
        (Body, SearchText, Files, RedactedAt, RedactionReason) = ("", "", null, now, reason);

    public void SetStatus(ThreadStatus status, CommentUser user, DateTime now)
    {
        var closing = status == ThreadStatus.Closed;
        (Status, ClosedBy, ClosedAt) = (status, closing ? user.Id : null, closing ? now : null);
        (UpdatedBy, UpdatedAt) = (user.Id, now);
        RecordActivity(now);
    }

    public void Assign(string? assigneeId, DateOnly? dueOn, CommentUser user, DateTime now)
    {
        (AssigneeId, DueOn, RemindOn) = (assigneeId, dueOn, dueOn?.AddDays(-1));
        (UpdatedBy, UpdatedAt) = (user.Id, now);
        RecordActivity(now);
    }

    public void RecordPost(Comment posted)
    {
        LastNewsId = posted.Id;
        RecordActivity(posted.CreatedAt);
    }

    // Another instance's clock may be a little behind.
    public void RecordActivity(DateTime now) => LastActivityAt = now > LastActivityAt ? now : LastActivityAt;

    public static void Map(EntityTypeBuilder<Comment> entity, TableMapper tables)
    {
        entity.ToTable(table => table.HasCheckConstraint(
            $"CK_{tables.Prefix}comments_status_on_primaries",
            "(parent_id IS NULL AND status IS NOT NULL AND last_activity_at IS NOT NULL)"
            + " OR (parent_id IS NOT NULL AND status IS NULL AND last_activity_at IS NULL)"));
        entity.ToTable(table => table.HasCheckConstraint(
            $"CK_{tables.Prefix}comments_closing_fields",
            "(status IS NOT NULL AND status = 'closed' AND closed_by IS NOT NULL AND closed_at IS NOT NULL)"
            + " OR ((status IS NULL OR status = 'open') AND closed_by IS NULL AND closed_at IS NULL)"));
        entity.HasOne<Comment>().WithMany().HasForeignKey(c => c.ParentId);

        // Counting, sorting and paging threads read this index alone.
        entity.HasIndex(c =>
            new { c.TenantId, c.CommentableType, c.CommentableId, c.Status, c.LastActivityAt, c.Id, c.CreatedAt })
            .HasDatabaseName($"IX_{tables.Prefix}comments_threads")
            .HasFilter("status IS NOT NULL");
        // A list that spans many items reads this one in order, and stops when its page is full. SQLite does better by
        // taking each item's first few from the index above, but would choose this one and read it to its end.
        if (!tables.IsSqlite)
        {
            entity.HasIndex(c => new { c.TenantId, c.Status, c.LastActivityAt, c.Id, c.CommentableType, c.CommentableId })
                .HasDatabaseName($"IX_{tables.Prefix}comments_recent")
                .HasFilter("status IS NOT NULL");
        }
        // SQLite alone can index text of any length. That puts a tenant's texts side by side for searching.
        entity.HasIndex(
            tables.IsSqlite ? c => new { c.TenantId, c.ThreadId, c.SearchText } : c => new { c.TenantId, c.ThreadId })
            .HasDatabaseName($"IX_{tables.Prefix}comments_by_thread");
        // A reader who catches up finds the threads with new comments by this one.
        entity.HasIndex(c => new { c.TenantId, c.LastNewsId })
            .HasDatabaseName($"IX_{tables.Prefix}comments_news").HasFilter("last_news_id IS NOT NULL");
        // A guest's threads are counted and paged by this one alone.
        entity.HasIndex(c => new { c.TenantId, c.Firm, c.CommentableType, c.CommentableId, c.Status, c.LastActivityAt, c.Id })
            .HasDatabaseName($"IX_{tables.Prefix}comments_shared").HasFilter("firm IS NOT NULL");

        // Few comments have any of these, so each index is small.
        entity.HasIndex(c => c.AboutId)
            .HasDatabaseName($"IX_{tables.Prefix}comments_about").HasFilter("about_id IS NOT NULL");
        entity.HasIndex(c => new { c.TenantId, c.AssigneeId, c.Status, c.CommentableType, c.CommentableId, c.DueOn })
            .HasDatabaseName($"IX_{tables.Prefix}comments_assigned").HasFilter("assignee_id IS NOT NULL");
        entity.HasIndex(c => new { c.TenantId, c.Status, c.DueOn, c.CommentableType, c.CommentableId, c.AssigneeId })
            .HasDatabaseName($"IX_{tables.Prefix}comments_due").HasFilter("due_on IS NOT NULL");
        entity.HasIndex(c => new { c.Status, c.RemindOn, c.TenantId })
            .HasDatabaseName($"IX_{tables.Prefix}comments_to_remind").HasFilter("remind_on IS NOT NULL");

        entity.HasIndex(c => new { c.TenantId, c.CreatedBy, c.IdempotencyKey })
            .IsUnique()
            .HasFilter("idempotency_key IS NOT NULL");
    }

    private Comment Write(string body, DateTime now)
    {
        (Body, SearchText, UpdatedAt) = (body, Attachment.Searchable(body, Files), now);
        Version++;
        return this;
    }
}
