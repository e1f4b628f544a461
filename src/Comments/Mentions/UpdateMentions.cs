using Comments.Core;

namespace Comments.Mentions;

/// <summary>Keeps the mentions in step with each comment's current text, and says who is newly mentioned.</summary>
internal sealed class UpdateMentions(CommentTables tables, MentionFinder finder) : ICommentListener
{
    private FoundMentions? _found;

    public async Task PrepareAsync(Intent intent, CancellationToken cancellationToken)
    {
        if (intent.Body is not null)
        {
            _found = await finder.FindAsync(intent.Body, intent, cancellationToken);
            intent.AddNotice(_found.Notice);
        }
    }

    public async Task LoggedAsync(Intent intent, Change change)
    {
        if (_found is not { } found || change.Entry.Event != intent.Event)
        {
            return;
        }

        var comment = change.Comment;
        var before = change.Entry.Event != LogEvent.CommentCreated
            ? await tables.Of<Mention>().AsTracking().Where(mention => mention.CommentId == comment.Id).ToListAsync()
            : [];
        var added = found.UserIds.Except(before.Select(mention => mention.UserId)).ToList();
        tables.Db.RemoveRange(before.ExceptBy(found.UserIds, mention => mention.UserId));
        tables.Db.AddRange(added.Select(userId => Mention.Of(comment, userId)));
        comment.MentionedHandles = found.Handles;
        change.MentionedIds.AddRange(added);
    }
}
