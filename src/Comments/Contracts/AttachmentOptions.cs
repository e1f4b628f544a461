namespace Comments;

/// <summary>Limits on the files of comments. A megabyte is 1,048,576 bytes.</summary>
public sealed class AttachmentOptions
{
    internal const long Megabyte = 1024 * 1024;

    /// <summary>How many files a comment can have, up to 25. With 0, none can be added.</summary>
    public int MaxCount { get; set; } = 10;

    /// <summary>The size of the largest file.</summary>
    public int MaxMegabytes { get; set; } = 25;

    /// <summary>The size of all of one tenant's files together.</summary>
    public int QuotaMegabytes { get; set; } = 5000;

    internal long MaxBytes => MaxMegabytes * Megabyte;
}
