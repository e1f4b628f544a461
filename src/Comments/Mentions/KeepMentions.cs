using Comments.Core;

namespace Comments.Mentions;

/// <summary>Keeps the mentions in step with each comment's current text, and says who is newly addressed.</summary>
internal sealed class KeepMentions(CommentTables tables, MentionFinder finder) : ICommentListener
{
    public async Task<Func<Change, Task>?> PrepareAsync(Intent intent, CancellationToken cancellationToken)
    {
        if (intent.Body is null)
        {
            return null;
        }

        var found = await finder.FindAsync(intent.Body, intent, cancellationToken);
        intent.Tell(found.Notice);
        return change => change.Entry.Event == intent.Event ? ReplaceAsync(change, found) : Task.CompletedTask;
    }

    private async Task ReplaceAsync(Change change, FoundMentions found)
    {
        var comment = change.Comment;
        var before = change.Entry.Event != LogEvent.CommentCreated
            ? await tables.Of<Mention>().AsTracking().Where(mention => mention.CommentId == comment.Id).ToListAsync()
            : [];
        var added = found.UserIds.Except(before.Select(mention => mention.UserId)).ToList();
        tables.Db.RemoveRange(before.ExceptBy(found.UserIds, mention => mention.UserId));
        tables.Db.AddRange(added.Select(userId => Mention.Of(comment, userId)));
        comment.MentionedHandles = found.Handles;
        change.Addressed.AddRange(added);
    }
}
