using Microsoft.AspNetCore.Http;

namespace Comments;

/// <summary>A new comment with more to it than its text.</summary>
/// <param name="body">Its plain text.</param>
public sealed class CommentDraft(string body)
{
    /// <summary>The key of the firm to share a new thread with. A reply goes to whoever reads its thread.</summary>
    public string? Share { get; init; }

    /// <summary>The handle of the thread's assignee. Null leaves that as it is.</summary>
    public string? Assignee { get; init; }

    /// <summary>The thread's due date. Null leaves that as it is.</summary>
    public DateOnly? Due { get; init; }

    /// <summary>What to attach. Storing them saves the context.</summary>
    public IReadOnlyList<IFormFile> Files { get; init; } = [];

    internal string Body => body;
}
