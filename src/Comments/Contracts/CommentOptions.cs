namespace Comments;

/// <summary>The module's settings, read from the <c>Comments</c> section of the configuration.</summary>
public sealed class CommentOptions
{
    /// <summary>A route template to put before the module's routes, such as <c>t/{tenant}</c>.</summary>
    public string RoutePrefix { get; set; } = "";

    /// <summary>How many changes one person may make in a minute, on each instance.</summary>
    public int WritesPerMinute { get; set; } = 120;

    /// <summary>How many exports and log checks one person may start in a minute, on each instance.</summary>
    public int ExportsPerMinute { get; set; } = 10;

    /// <summary>How many of a tenant's changes may wait for their turn, on each instance. Any more are refused.</summary>
    public int WriteQueueLength { get; set; } = 500;

    /// <summary>
    /// Whether the module adds an index for searching by itself, on SQLite and PostgreSQL, once there are 20,000 comments.
    /// </summary>
    public bool IndexesSearch { get; set; }

    /// <summary>Whether each export is an entry in the log.</summary>
    public bool LogsExports { get; set; }

    /// <summary>
    /// The application's root as people reach it. Links in mail always start with it, and links in exports do when
    /// it is set.
    /// </summary>
    public Uri? PublicUrl { get; set; }

    /// <summary>Limits on the files that people attach.</summary>
    public AttachmentOptions Files { get; } = new();

    /// <summary>The JSON API and webhooks, which are off until you turn them on.</summary>
    public ApiOptions Api { get; } = new();

    /// <summary>The SMTP server. Mail is off until it has a host.</summary>
    public MailOptions Mail { get; } = new();
}
