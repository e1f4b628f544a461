namespace Comments;

/// <summary>An outside organisation with which threads can be shared.</summary>
/// <param name="Key">Stored with its threads, so it never changes. At most 64 characters.</param>
/// <param name="Name">The name to show.</param>
public sealed record CommentFirm(string Key, string Name)
{
    /// <summary>False once its access has ended. It keeps its name on its threads, and is offered no new ones.</summary>
    public bool IsActive { get; init; } = true;
}
