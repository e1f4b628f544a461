using Comments.Core;

namespace Comments.Posting;

/// <summary>Decides whom a new thread is for.</summary>
internal sealed class ShareThread(CommentAccess access, Firms firms)
{
    public async Task<Sharing> AcceptAsync(CommentUser user, ParentKey item, string? key, CancellationToken cancellationToken)
    {
        user.RequireMayWrite();
        if ((string.IsNullOrEmpty(key) ? user.Firm : key) is not { } wanted)
        {
            return default;
        }

        await firms.LoadAsync(cancellationToken);
        var firm = firms.Of(wanted);
        var mayShare = user.IsGuest()
            ? wanted == user.Firm
            : firm.IsActive && await access.MaySeeAsync(new CommentUser(user.TenantId, "") { Firm = wanted }, item, cancellationToken);
        return mayShare ? new(firm) : throw CommentRefusedException.Invalid(
            "This cannot be shared with that firm: it does not see this item, or its access has ended.");
    }

    /// <summary>A comment in a shared thread that somebody may discuss internally.</summary>
    public async Task<Comment> RequireSharedAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var comment = await access.RequireCommentAsync(user, id, cancellationToken);
        user.RequireMayWrite();
        return user.IsGuest() ? throw CommentRefusedException.Forbidden("Every thread of a guest’s is shared with their firm.")
            : comment.Firm is null ? throw CommentRefusedException.Invalid("That thread is internal already. Reply in it.")
            : comment;
    }
}
