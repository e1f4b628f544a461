namespace Comments.Core;

/// <summary>A new log entry and its comment.</summary>
internal sealed record Change(LogEntry Entry, Comment Comment)
{
    /// <summary>The people whom it newly mentions, as an earlier listener has found.</summary>
    public List<string> MentionedIds { get; } = [];

    /// <summary>For an assignment, who had the thread until then.</summary>
    public string? FormerAssigneeId { get; init; }
}
