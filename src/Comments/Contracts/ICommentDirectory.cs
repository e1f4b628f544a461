namespace Comments;

/// <summary>Finds people to mention. Implement it on the <see cref="ICommentHost"/> to turn mentions on.</summary>
public interface ICommentDirectory
{
    /// <summary>
    /// The current tenant's people whose name or handle contains the text, best match first; everybody when it is
    /// empty. The module leaves out those who may not see the parent.
    /// </summary>
    Task<IReadOnlyList<CommentPerson>> SearchAsync(string text, CancellationToken cancellationToken);

    /// <summary>The current tenant's people with these handles.</summary>
    Task<IReadOnlyList<CommentPerson>> FindByHandlesAsync(
        IReadOnlyCollection<string> lowerCaseHandles, CancellationToken cancellationToken);
}
