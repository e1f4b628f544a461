using Comments.Core;

namespace Comments.Verification;

/// <summary>Compares comments as they are today with what the log says that they should be.</summary>
internal static class CommentCheck
{
    public static async Task<Finding?> FirstAmongAsync(
        CommentTables tables, List<long> ids, CancellationToken cancellationToken)
    {
        var comments = await tables.ToLookUp<Comment>().AsNoTracking()
            .Where(comment => EF.Parameter(ids).Contains(comment.Id))
            .ToListAsync(cancellationToken);

        // A comment can have any number of long texts, and all that matters of the earlier ones is whether they are empty.
        var texts = comments.ToDictionary(comment => comment.Id, comment => comment.Body);
        var entries = await tables.WithText(tables.Log.Where(entry => EF.Parameter(ids).Contains(entry.CommentId)))
            .AsAsyncEnumerable()
            .Select(logged => logged.Text is "" || logged.Entry.Event == LogEvent.CommentAttached ? logged : logged with
            {
                Text = texts.GetValueOrDefault(logged.Entry.CommentId) is var current
                    && current == logged.Text ? current : null,
            })
            .ToListAsync(cancellationToken);
        var histories = entries.OrderBy(logged => logged.Entry.Sequence).ToLookup(logged => logged.Entry.CommentId);
        var threadIds = comments.Select(comment => comment.ThreadId).Distinct().ToList();
        var firms = await tables.ToLookUp<Comment>().Where(thread => EF.Parameter(threadIds).Contains(thread.Id))
            .Select(thread => new { thread.Id, thread.Firm })
            .ToDictionaryAsync(thread => thread.Id, thread => thread.Firm, cancellationToken);
        return comments
            .SelectMany(comment => Differences(comment, [.. histories[comment.Id]], firms.GetValueOrDefault(comment.ThreadId)))
            .Aggregate((Finding?)null, Finding.Earlier);
    }

    private static IEnumerable<Finding> Differences(Comment comment, List<Logged> history, string? firmOfThread)
    {
        var writings =
            history.FindAll(logged => logged.Entry.BringsComment || logged.Entry.Event == LogEvent.CommentEdited);
        if (writings is not [{ Entry: { BringsComment: true } created }, ..])
        {
            return [new Finding(null, $"comment {comment.Id} has no entry in the log for its creation")];
        }

        var (written, keptText, _) = writings[^1];
        var status = history.FindLast(logged => logged.Entry.NewStatus is not null)?.Entry;
        var closed = status?.NewStatus == ThreadStatus.Closed ? status : null;
        var updated = history.FindLast(logged => !logged.Entry.BringsComment
            && logged.Entry.Event != LogEvent.CommentRedacted && !LogEvent.OfANewComment.Contains(logged.Entry.Event))?.Entry;
        LogEntry? Last(string what) => history.FindLast(logged => logged.Entry.Event == what)?.Entry;
        var (shared, linked, assigned) =
            (Last(LogEvent.CommentShared), Last(LogEvent.CommentLinked), Last(LogEvent.CommentAssigned));
        var attached = history.Find(logged => logged.Entry.Event == LogEvent.CommentAttached);
        var redacted = history.Find(logged => logged.Entry.Event == LogEvent.CommentRedacted)?.Entry;
        (LogEntry Entry, string What, bool Agrees)[] checks =
        [
            (created, "author", comment.CreatedBy == created.DoneBy),
            (created, "time", comment.CreatedAt == created.DoneAt),
            (created, "target", ParentKey.Of(comment) == ParentKey.Of(created)),
            (created, "parent", comment.ParentId == created.ParentId && comment.ThreadId == created.ThreadId),
            (written, "text", comment.Version == written.Version && comment.Body == keptText),
            (attached?.Entry ?? created, "list of files", comment.Files == (attached?.Text is "" ? null : attached?.Text)),
            (shared ?? created, "sharing",
                comment.Firm == (comment.ParentId is null ? Facts.Parse(shared?.Facts)[Facts.Firm] : firmOfThread)),
            (linked ?? created, "linked thread", LogDigest.Number(comment.AboutId) == Facts.Parse(linked?.Facts)[Facts.Thread]),
            (assigned ?? created, "assignee", comment.AssigneeId == assigned?.AssigneeId),
            (assigned ?? created, "due date", comment.DueOn == assigned?.DueOn),
            (written, "edit time", comment.EditedAt == (written == created ? null : written.DoneAt)),
            (status ?? created, "status", comment.Status == status?.NewStatus),
            (status ?? created, "closer", comment.ClosedBy == closed?.DoneBy && comment.ClosedAt == closed?.DoneAt),
            (updated ?? created, "last update",
                comment.UpdatedBy == updated?.DoneBy && comment.UpdatedAt == (updated ?? created).DoneAt),
            (redacted ?? written, "redaction",
                comment.RedactedAt == redacted?.OccurredAt
                    && comment.RedactionReason == Facts.Parse(redacted?.Facts)[Facts.Reason]
                && (redacted is null || history.TrueForAll(logged => logged.Text is ""))),
            .. writings.Select(logged => (logged.Entry, "version time", logged.TextWrittenAt == logged.Entry.DoneAt)),
        ];
        return checks.Where(check => !check.Agrees)
            .Select(check =>
                new Finding(check.Entry.Sequence, $"the {check.What} of comment {comment.Id} is not what was logged"));
    }
}
