namespace Comments.Core;

/// <summary>The names of the module's own events. A host's events have any others.</summary>
internal static class LogEvent
{
    public const int MaxLength = 24;

    public const string CommentCreated = "comment_created";
    public const string CommentEdited = "comment_edited";
    public const string CommentOpened = "comment_opened";
    public const string CommentClosed = "comment_closed";
    public const string CommentReopened = "comment_reopened";

    /// <summary>Follows the creation of a comment that has files, and states their list in place of its text.</summary>
    public const string CommentAttached = "comment_attached";

    /// <summary>Follows the start of a thread that a firm reads.</summary>
    public const string CommentShared = "comment_shared";

    /// <summary>Follows the start of an internal thread about a shared one.</summary>
    public const string CommentLinked = "comment_linked";

    /// <summary>A thread's assignee or due date was changed. The entry states both.</summary>
    public const string CommentAssigned = "comment_assigned";

    /// <summary>A comment, or the closing of its thread, was brought in from another system.</summary>
    public const string CommentImported = "comment_imported";

    /// <summary>A comment's text was erased. The entry vouches for those that covered the text.</summary>
    public const string CommentRedacted = "comment_redacted";

    /// <summary>Items were recorded as they were found, with no claim about what came before.</summary>
    public const string StartingState = "log_starting_state";

    /// <summary>Items or a comment were found to differ from what the log last said of them.</summary>
    public const string OutsideChange = "log_outside_change";

    public const string Export = "log_export";

    /// <summary>Follows the entries of a change that a program made with somebody's token.</summary>
    public const string TokenUsed = "log_token_used";

    /// <summary>A moderator added, changed or removed a webhook.</summary>
    public const string Webhook = "log_webhook";

    /// <summary>The events that the log's filter always offers.</summary>
    public static string[] OfEveryDiscussion { get; } =
        [CommentCreated, CommentEdited, CommentOpened, CommentClosed, CommentReopened];

    /// <summary>The events that say more about a new comment, and are no action of their own.</summary>
    /// <remarks>A field, so that EF writes it into a query as constants and never as JSON.</remarks>
    public static readonly string[] OfANewComment = [CommentOpened, CommentAttached, CommentShared, CommentLinked];

    public static string ChangeTo(this ThreadStatus status) =>
        status == ThreadStatus.Closed ? CommentClosed : CommentReopened;

    public static bool IsName(string? text) =>
        text is { Length: > 0 and <= MaxLength }
            && text.All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_');
}
