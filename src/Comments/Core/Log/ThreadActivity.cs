namespace Comments.Core;

/// <summary>A logged change that counts towards <see cref="Comment.LastActivityAt"/>.</summary>
internal sealed class ThreadActivity
{
    public required long ThreadId { get; init; }

    public required DateTime At { get; init; }

    public static IQueryable<ThreadActivity> In(IQueryable<LogEntry> log) => log
        .Where(entry => entry.Event != LogEvent.CommentRedacted)
        .Select(entry => new ThreadActivity { ThreadId = entry.ThreadId, At = entry.OriginalTime ?? entry.OccurredAt });
}
