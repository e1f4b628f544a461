namespace Comments.Core;

internal enum LogEvent
{
    CommentCreated,
    CommentEdited,
    CommentOpened,
    CommentClosed,
    CommentReopened,
}

internal static class LogEvents
{
    public static LogEvent ChangeTo(this ThreadStatus status) =>
        status == ThreadStatus.Closed ? LogEvent.CommentClosed : LogEvent.CommentReopened;
}
