using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Posting;

/// <summary>Handles a post whose idempotency key has been used: it makes no second comment.</summary>
internal sealed class Replays(CommentTables tables, CommentWriter writer, AssignThread assign, ChangeStatus changeStatus)
{
    private const int MaxKeyLength = 64;

    /// <summary>The comment that the user has posted with a key, if any.</summary>
    public async Task<Comment?> FindAsync(CommentUser user, string? key)
    {
        if (key is null)
        {
            return null;
        }

        if (key.Length > MaxKeyLength || !key.All(letter => letter is > ' ' and <= '~'))
        {
            throw CommentRefusedException.Invalid($"The key must be at most {MaxKeyLength} ASCII characters, with no spaces.");
        }

        return await tables.Comments.AsNoTracking().SingleOrDefaultAsync(c => c.CreatedBy == user.Id && c.IdempotencyKey == key);
    }

    /// <summary>Refuses a post that differs from the earlier one. It may still assign or close, if nobody has since.</summary>
    public async Task RunAsync(
        Intent intent, Comment earlier, PostTarget target, NewComment sent, string? files, CancellationToken cancellationToken)
    {
        await RequireSameAsync(earlier, target, intent.Body!, files);
        if (sent.Assignment == Assignment.None && !sent.Closes)
        {
            return;
        }

        var assignment = CheckedAssignment.None;
        try
        {
            assignment = await assign.CheckAsync(intent, earlier.ThreadId, sent.Assignment, cancellationToken);
        }
        catch (CommentRefusedException refusal)
        {
            intent.AddNotice($"This was posted before. {refusal.Message}");
        }

        await writer.RunAsync(
            intent,
            async writing =>
            {
                var thread = (await writing.LoadAsync([earlier.Id, earlier.ThreadId])).Single(one => one.Id == earlier.ThreadId);
                var wouldChange = assignment.Changes(thread) || (sent.Closes && thread.Status == ThreadStatus.Open);
                if (wouldChange && (thread.Status == ThreadStatus.Closed || await HasChangedSinceAsync(earlier)))
                {
                    intent.AddNotice("This was posted before. Its thread was closed or changed, and keeps its assignee, due date and status.");
                }
                else if (wouldChange)
                {
                    await assign.ApplyAsync(writing, intent, thread, assignment);
                    if (sent.Closes)
                    {
                        await changeStatus.CloseAfterReplyAsync(writing, intent, thread);
                    }
                }

                return thread;
            },
            cancellationToken);
    }

    private async Task RequireSameAsync(Comment earlier, PostTarget target, string body, string? files)
    {
        var firstText = await tables.Versions.Where(version => version.CommentId == earlier.Id && version.Version == 1)
            .Select(version => version.Body)
            .SingleAsync();

        // An erased text cannot be compared, and a late copy of it must not be offered for posting again.
        if (!target.Holds(earlier) || (earlier.RedactedAt is null && (firstText, earlier.Files) != (body, files)))
        {
            throw new CommentRefusedException(
                StatusCodes.Status409Conflict,
                "An earlier attempt from this box was already posted, with other text, files or readers. "
                    + "Post again to add this as a new comment.")
            { KeyIsSpent = true };
        }
    }

    /// <summary>Whether its thread has been closed, reopened or assigned by a later action.</summary>
    private Task<bool> HasChangedSinceAsync(Comment comment) => tables.Log.AnyAsync(entry =>
        entry.CommentId == comment.ThreadId
        && tables.Log.Any(
            own => own.CommentId == comment.Id && own.Event == LogEvent.CommentCreated && entry.Sequence - own.Sequence > 0)
        && (entry.PreviousStatus != null || (entry.Event == LogEvent.CommentAssigned && entry.OccurredAt != comment.CreatedAt)));
}
