namespace Comments;

/// <summary>A comment from another system, for <c>Discussions.ImportAsync</c>.</summary>
/// <param name="sourceId">Its id there, unique on its item. Importing the same id again adds nothing.</param>
/// <param name="authorId">Who wrote it, as in <see cref="CommentUser.Id"/>. They may have left since.</param>
/// <param name="createdAt">When they wrote it.</param>
/// <param name="body">Its plain text.</param>
public sealed class ImportedComment(string sourceId, string authorId, DateTimeOffset createdAt, string body)
{
    /// <summary>
    /// The source id of the comment that it answers, from this call or an earlier one. Null starts a thread.
    /// </summary>
    public string? ReplyTo { get; init; }

    /// <summary>Who closed the thread that it starts. Left out, it is the author.</summary>
    public string? ClosedBy { get; init; }

    /// <summary>When the thread that it starts was closed. Null leaves the thread open.</summary>
    public DateTimeOffset? ClosedAt { get; init; }

    internal string SourceId => sourceId;

    internal string AuthorId => authorId;

    internal DateTimeOffset CreatedAt => createdAt;

    internal string Body => body;
}
