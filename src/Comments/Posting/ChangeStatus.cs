using Comments.Core;

namespace Comments.Posting;

/// <summary>Closes or reopens a thread.</summary>
internal sealed class ChangeStatus(CommentAccess access, CommentWriter writer)
{
    public async Task<Written> RunAsync(
        CommentUser user, long id, ThreadStatus status, CancellationToken cancellationToken, long? logSequenceOfPage = null)
    {
        var seen = await access.RequireCommentAsync(user, id, cancellationToken);
        if (seen.ParentId is not null)
        {
            throw CommentRefusedException.Invalid("A reply has no status of its own. Close or reopen its thread.");
        }

        var intent = new Intent(user, ItemKey.Of(seen), status.ChangeTo()) { LogSequenceOfPage = logSequenceOfPage };
        return await writer.RunAsync(
            intent,
            async writing =>
            {
                var thread = await writing.LoadAsync(id);
                await writing.SetStatusAsync(thread, status);
                return new Written(thread, intent.Notice);
            },
            cancellationToken);
    }
}
