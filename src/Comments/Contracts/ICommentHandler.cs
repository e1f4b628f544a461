namespace Comments;

/// <summary>Is told of each event after its commit. Register it with <c>AddCommentHandler</c>.</summary>
public interface ICommentHandler
{
    /// <summary>
    /// Runs in the background, in a new scope in the event's tenant. A tenant's events come in order and at least
    /// once: if this throws, the same event comes again later, and those after it wait.
    /// </summary>
    /// <param name="commentEvent">What happened. No access rule has been applied to it.</param>
    /// <param name="cancellationToken">Cancelled after a minute, and when the application stops.</param>
    Task HandleAsync(CommentEvent commentEvent, CancellationToken cancellationToken);
}
