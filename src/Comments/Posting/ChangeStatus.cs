using Comments.Core;

namespace Comments.Posting;

/// <summary>Closes or reopens a thread.</summary>
internal sealed class ChangeStatus(CommentTables tables, CommentAccess access, CommentWriter writer, Authors authors)
{
    public async Task<Written> RunAsync(
        CommentUser user, long id, ThreadStatus status, CancellationToken cancellationToken, Drawn drawn = default)
    {
        var seen = await access.RequireCommentAsync(user, id, cancellationToken);
        if (seen.ParentId is not null)
        {
            throw CommentRefusedException.Invalid("A reply has no status of its own. Close or reopen its thread.");
        }

        var intent = new Intent(user, ItemKey.Of(seen), status.ChangeTo()) { Drawn = drawn };
        return await writer.RunAsync(
            intent,
            async writing =>
            {
                var thread = await writing.LoadAsync(id);
                await writing.SetStatusAsync(thread, status);
                if (await FindUnseenWriterAsync(intent, thread) is { } who)
                {
                    intent.AddNotice($"{who.DistinctName} wrote in this thread just before you closed it. Reopen it if that needs an answer.");
                }

                return new Written(thread, intent.Notice);
            },
            cancellationToken);
    }

    /// <summary>The second half of "Post and close", which is left undone if the reply was written without the latest comments.</summary>
    public async Task CloseAfterReplyAsync(Writing writing, Intent intent, Comment thread)
    {
        if (await FindUnseenWriterAsync(intent, thread) is { } who)
        {
            intent.AddNotice(
                $"Your reply is posted, but the thread stays open: {who.DistinctName} wrote in it meanwhile. Read that, then close it.");
            return;
        }

        await writing.SetStatusAsync(thread, ThreadStatus.Closed);
    }

    /// <summary>The last other person to have posted or edited in a thread since the user's page drew it.</summary>
    private async Task<Author?> FindUnseenWriterAsync(Intent intent, Comment thread)
    {
        if (intent.Drawn.Thread is not { } drawnAt)
        {
            return null;
        }

        var (threadId, userId) = (thread.Id, intent.User.Id);
        var writerId = await tables.Log
            .Where(entry => entry.ThreadId == threadId && entry.Sequence > drawnAt && entry.ActorId != userId
                && (entry.Event == LogEvent.CommentCreated || entry.Event == LogEvent.CommentEdited))
            .OrderByDescending(entry => entry.Sequence).Select(entry => entry.ActorId).FirstOrDefaultAsync();
        return writerId is null ? null : await authors.FindAsync(writerId, CancellationToken.None);
    }
}
