namespace Comments.Core;

/// <summary>A stored comment beside what the log says that it should be. Verifying and every change both use it.</summary>
/// <param name="Comment">The comment.</param>
/// <param name="Created">The entry that brought it. Without one, it has no fields to compare.</param>
/// <param name="Fields">Everything that the log states about it.</param>
internal sealed record CommentComparison(Comment Comment, LogEntry? Created, List<LoggedField> Fields)
{
    public IEnumerable<LoggedField> Differences => Fields.Where(one => !Equals(one.Stored, one.Logged));

    /// <summary>Compares comments with their entries, of which the last of each kind are enough.</summary>
    public static async Task<List<CommentComparison>> RunAsync(
        CommentTables tables, List<Comment> comments, List<Logged> entries, CancellationToken cancellationToken)
    {
        var histories = entries.OrderBy(logged => logged.Entry.Sequence).ToLookup(logged => logged.Entry.CommentId);
        var sharings = entries.Select(logged => logged.Entry).Where(entry => entry.Event == LogEvent.CommentShared).ToList();
        var otherThreads = entries.Select(logged => logged.Entry.ThreadId).Distinct().Where(id => !histories.Contains(id)).ToList();
        if (otherThreads.Count > 0)
        {
            sharings.AddRange(await tables.Log.AsNoTracking()
                .Where(entry => EF.Parameter(otherThreads).Contains(entry.CommentId) && entry.Event == LogEvent.CommentShared)
                .ToListAsync(cancellationToken));
        }

        var sharingOfThread = sharings.ToLookup(entry => entry.CommentId);
        return comments.ConvertAll(comment => Of(comment, [.. histories[comment.Id]], sharingOfThread));
    }

    private static CommentComparison Of(Comment comment, List<Logged> history, ILookup<long, LogEntry> sharingOfThread)
    {
        var writings =
            history.FindAll(logged => logged.Entry.AddsComment || logged.Entry.Event == LogEvent.CommentEdited);
        if (writings is not [{ Entry: { AddsComment: true } created }, ..])
        {
            return new(comment, null, []);
        }

        var (written, keptText, _) = writings[^1];
        var status = history.FindLast(logged => logged.Entry.NewStatus is not null)?.Entry;
        var closed = status?.NewStatus == ThreadStatus.Closed ? status : null;
        var updated = history.FindLast(logged => !logged.Entry.AddsComment
            && logged.Entry.Event != LogEvent.CommentRedacted && !LogEvent.OfANewComment.Contains(logged.Entry.Event))?.Entry;
        LogEntry? Last(string what) => history.FindLast(logged => logged.Entry.Event == what)?.Entry;
        var (shared, linked, assigned) =
            (Last(LogEvent.CommentShared), Last(LogEvent.CommentLinked), Last(LogEvent.CommentAssigned));
        var attached = history.Find(logged => logged.Entry.Event == LogEvent.CommentAttached);
        var redacted = history.Find(logged => logged.Entry.Event == LogEvent.CommentRedacted)?.Entry;
        var files = redacted is not null || attached?.Text is "" ? null : attached?.Text;
        var firm = Facts.Parse(sharingOfThread[created.ThreadId].MaxBy(entry => entry.Sequence)?.Facts)[Facts.Firm];
        long? aboutId = long.TryParse(Facts.Parse(linked?.Facts)[Facts.Thread], out var about) ? about : null;
        var reason = Facts.Parse(redacted?.Facts)[Facts.Reason];
        return new(comment, created,
        [
            new(created, "author", nameof(comment.CreatedBy), comment.CreatedBy, created.DoneBy),
            new(created, "time", nameof(comment.CreatedAt), comment.CreatedAt, created.DoneAt),
            new(created, "target", nameof(comment.CommentableType), comment.CommentableType, created.CommentableType),
            new(created, "target", nameof(comment.CommentableId), comment.CommentableId, created.CommentableId),
            new(created, "parent", nameof(comment.ParentId), comment.ParentId, created.ParentId),
            new(created, "parent", nameof(comment.ThreadId), comment.ThreadId, created.ThreadId),
            new(written, "text", nameof(comment.Version), comment.Version, written.Version),
            new(written, "text", nameof(comment.Body), comment.Body, redacted is null ? keptText : ""),
            new(attached?.Entry ?? created, "list of files", nameof(comment.Files), comment.Files, files),
            new(shared ?? created, "sharing", nameof(comment.Firm), comment.Firm, firm),
            new(linked ?? created, "linked thread", nameof(comment.AboutId), comment.AboutId, aboutId),
            new(assigned ?? created, "assignee", nameof(comment.AssigneeId), comment.AssigneeId, assigned?.AssigneeId),
            new(assigned ?? created, "due date", nameof(comment.DueOn), comment.DueOn, assigned?.DueOn),
            new(written, "edit time", nameof(comment.EditedAt), comment.EditedAt, written == created ? null : written.DoneAt),
            new(status ?? created, "status", nameof(comment.Status), comment.Status, status?.NewStatus),
            new(status ?? created, "closer", nameof(comment.ClosedBy), comment.ClosedBy, closed?.DoneBy),
            new(status ?? created, "closer", nameof(comment.ClosedAt), comment.ClosedAt, closed?.DoneAt),
            new(updated ?? created, "last update", nameof(comment.UpdatedBy), comment.UpdatedBy, updated?.DoneBy),
            new(updated ?? created, "last update", nameof(comment.UpdatedAt), comment.UpdatedAt, (updated ?? created).DoneAt),
            new(redacted ?? written, "redaction", nameof(comment.RedactedAt), comment.RedactedAt, redacted?.OccurredAt),
            new(redacted ?? written, "redaction", nameof(comment.RedactionReason), comment.RedactionReason, reason),
            new(redacted ?? written, "redaction", null, redacted is null || history.TrueForAll(logged => logged.Text is ""), true),
            .. writings.Select(
                logged => new LoggedField(logged.Entry, "version time", null, logged.TextWrittenAt, logged.Entry.DoneAt)),
        ]);
    }
}

/// <summary>One value that the log states about a comment.</summary>
/// <param name="Entry">The entry that states it.</param>
/// <param name="What">Its name for people.</param>
/// <param name="Property">The property of <see cref="Comment"/> that holds it. Null if its versions do.</param>
/// <param name="Stored">What the database holds.</param>
/// <param name="Logged">What it should hold.</param>
internal sealed record LoggedField(LogEntry Entry, string What, string? Property, object? Stored, object? Logged);
