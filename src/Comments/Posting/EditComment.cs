using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Posting;

/// <summary>Changes a comment's text, keeping the old one.</summary>
internal sealed class EditComment(CommentAccess access, CommentWriter writer)
{
    public async Task<Comment> RequireEditableAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var comment = await access.RequireCommentAsync(user, id, cancellationToken);
        user.RequireMayWrite();
        if (!user.MayEdit(comment.CreatedBy))
        {
            throw CommentRefusedException.Forbidden("Only its author can edit a comment.");
        }

        RequireNotRedacted(comment);
        return comment;
    }

    public async Task<Written> RunAsync(
        CommentUser user, long id, string? typed, int? basedOnVersion, CancellationToken cancellationToken)
    {
        var seen = await RequireEditableAsync(user, id, cancellationToken);
        var body = BodyText.Accept(typed);
        var intent = new Intent(user, ItemKey.Of(seen), LogEvent.CommentEdited, body) { Firm = seen.Firm };
        var edited = await writer.RunAsync(
            intent,
            async writing =>
            {
                var rows = await writing.LoadAsync([id, seen.ThreadId]);
                var comment = rows.Single(row => row.Id == id);
                RequireNotRedacted(comment);
                if (comment.Body == body)
                {
                    return comment;
                }

                if (comment.Version != basedOnVersion)
                {
                    throw new CommentRefusedException(
                        StatusCodes.Status409Conflict,
                        "This comment was changed after you began editing it. Compare the two texts, then save again to replace it.")
                    { Current = (comment.Body, comment.Version) };
                }

                await writing.EditAsync(rows.Single(row => row.Id == seen.ThreadId), comment, body);
                return comment;
            },
            cancellationToken);
        return new Written(edited, intent.Notice);
    }

    private static void RequireNotRedacted(Comment comment)
    {
        if (comment.RedactedAt is not null)
        {
            throw CommentRefusedException.Conflict("This comment’s text was removed, so it cannot be edited. Post a reply instead.");
        }
    }
}
