using Comments.Core;

namespace Comments.Threads;

/// <summary>Is told when somebody follows the permanent link of a comment that they may see.</summary>
internal interface IPermalinkListener
{
    Task OpenedAsync(CommentUser user, Comment comment, CancellationToken cancellationToken);
}
