namespace Comments.Core;

internal enum LogEvent
{
    CommentCreated,
    CommentEdited,
    CommentOpened,
    CommentClosed,
    CommentReopened,

    /// <summary>A comment, or the closing of its thread, was brought in from another system.</summary>
    CommentImported,
}

internal static class LogEvents
{
    public static LogEvent ChangeTo(this ThreadStatus status) =>
        status == ThreadStatus.Closed ? LogEvent.CommentClosed : LogEvent.CommentReopened;
}
