namespace Comments;

/// <summary>Describes one model that can be discussed. One instance serves one request.</summary>
public interface ICommentable
{
    /// <summary>The stable key stored with each comment, such as <c>product</c>. At most 64 characters.</summary>
    string Type { get; }

    /// <summary>Other items whose threads can be merged into this model's list, if any.</summary>
    RelatedItems? Related => null;

    /// <summary>
    /// The ids that a user may see, as a query on the same <see cref="DbContext"/>. This is the only access rule:
    /// the module composes it into every list, count, message and export. The user is not always the one asking.
    /// </summary>
    IQueryable<long> VisibleIds(CommentUser user);

    /// <summary>Label and address for ids that have passed <see cref="VisibleIds"/>.</summary>
    Task<IReadOnlyList<CommentParent>> DescribeAsync(
        IReadOnlyCollection<long> ids, CancellationToken cancellationToken);
}
