using Comments.Core;

namespace Comments.Posting;

/// <summary>Closes or reopens a thread.</summary>
internal sealed class ChangeStatus(CommentTables tables, CommentAccess access, CommentWriter writer)
{
    public async Task<Written> RunAsync(
        CommentUser user, long id, ThreadStatus status, CancellationToken cancellationToken, long? pageDrawnAt = null)
    {
        var seen = await access.RequireCommentAsync(user, id, cancellationToken);
        if (seen.ParentId is not null)
        {
            throw CommentRefusedException.Invalid("A reply has no status of its own. Close or reopen its thread.");
        }

        return await writer.RunAsync(
            new Intent(user, ParentKey.Of(seen), status.ChangeTo()) { PageDrawnAt = pageDrawnAt },
            async writing =>
            {
                var thread = await tables.Comments.AsTracking().SingleAsync(c => c.Id == id);
                await writing.SetStatusAsync(thread, status);
                return new Written(thread);
            },
            cancellationToken);
    }
}
