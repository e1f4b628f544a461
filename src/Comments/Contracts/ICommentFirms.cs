namespace Comments;

/// <summary>Names the outside firms. Implement it on the <see cref="ICommentHost"/> to turn sharing on.</summary>
public interface ICommentFirms
{
    /// <summary>The current tenant's firms, also those whose access has ended.</summary>
    Task<IReadOnlyList<CommentFirm>> GetFirmsAsync(CancellationToken cancellationToken);

    /// <summary>The ids of the people whom a firm's guests may mention and assign before they appear in its threads.</summary>
    Task<IReadOnlyList<string>> GetContactsAsync(string firm, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<string>>([]);
}
