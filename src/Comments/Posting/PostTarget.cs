using Comments.Core;

namespace Comments.Posting;

/// <summary>Where a post goes: a new thread on an item, a reply, or an internal thread about a shared one.</summary>
internal sealed record PostTarget(ItemKey Item, string? Firm, Comment? ReplyTo = null, Comment? About = null)
{
    /// <summary>The comments from which the new one takes its item and its readers.</summary>
    public long[] BuildsOn => (ReplyTo ?? About) is { } source ? [source.Id, source.ThreadId] : [];

    public bool Holds(Comment comment) =>
        (ItemKey.Of(comment), comment.ParentId, comment.Firm, comment.AboutId) == (Item, ReplyTo?.Id, Firm, About?.ThreadId);
}
