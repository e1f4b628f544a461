using Comments.Core;

namespace Comments.Threads;

/// <summary>Is told when somebody follows a link to a comment that they may see.</summary>
internal interface IVisitListener
{
    Task VisitedAsync(CommentUser user, Comment comment, CancellationToken cancellationToken);
}
