using Comments.Core;

namespace Comments.Posting;

/// <summary>Decides whom a new thread is for.</summary>
internal sealed class ShareThread(CommentAccess access, Firms firms)
{
    /// <summary>The firm that a new thread is to be shared with. Null for no key.</summary>
    public async Task<CommentFirm?> RequireFirmAsync(CommentUser user, ItemKey item, string? key, CancellationToken cancellationToken)
    {
        if (key is null)
        {
            return null;
        }

        await firms.LoadAsync(cancellationToken);
        var firm = firms.Of(key);
        if (user.IsGuest() ? key != user.Firm : !await SeesAsync(firm, user, item, cancellationToken))
        {
            throw CommentRefusedException.Invalid(
                "This cannot be shared with that firm: it does not see this item, its access has ended, or that is not its key.");
        }

        return firm;
    }

    /// <summary>A comment in a shared thread that somebody may discuss internally.</summary>
    public async Task<Comment> RequireSharedAsync(CommentUser user, long id, CancellationToken cancellationToken)
    {
        var comment = await access.RequireCommentAsync(user, id, cancellationToken);
        user.RequireMayWrite();
        if (user.IsGuest())
        {
            throw CommentRefusedException.Forbidden("Every thread of a guest’s is shared with their firm.");
        }

        if (comment.Firm is null)
        {
            throw CommentRefusedException.Invalid("That thread is internal already. Reply in it.");
        }

        return comment;
    }

    /// <summary>What to tell whoever replies in a shared thread that its firm can no longer open.</summary>
    public async Task<string?> GetFirmAccessWarningAsync(CommentUser user, Comment? replyTo, CancellationToken cancellationToken)
    {
        if (user.IsGuest() || replyTo?.Firm is not { } key)
        {
            return null;
        }

        await firms.LoadAsync(cancellationToken);
        var firm = firms.Of(key);
        return await SeesAsync(firm, user, ItemKey.Of(replyTo), cancellationToken)
            ? null
            : $"{firm.Name} cannot read this now: {(firm.IsActive ? "it no longer sees this item" : "its access has ended")}.";
    }

    private async Task<bool> SeesAsync(CommentFirm firm, CommentUser user, ItemKey item, CancellationToken cancellationToken) =>
        firm.IsActive && await access.MaySeeAsync(Firms.AnyGuestOf(firm, user), item, cancellationToken);
}
