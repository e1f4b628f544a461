namespace Comments.Core;

/// <summary>A row that tells of a comment, and that a guest sees only if they see that comment.</summary>
internal interface IAboutComment : IAboutItem
{
    long CommentId { get; }
}
