namespace Comments.Core;

/// <summary>What somebody may do to a comment that they can see. Both the buttons and the endpoints ask here.</summary>
internal static class CommentPolicy
{
    public static bool MayWrite(this CommentUser user) => !user.IsReadOnly && !user.IsAnonymous;

    public static bool IsGuest(this CommentUser user) => user.Firm is not null;

    /// <summary>Whether they are of the tenant's own people, who may know its firms.</summary>
    public static bool IsStaff(this CommentUser user) => !user.IsGuest() && !user.IsAnonymous;

    /// <summary>Whether they have an inbox, unread marks and follows.</summary>
    public static bool HasInbox(this CommentUser user) => !user.IsAnonymous && !user.IsStandIn;

    public static bool MayEdit(this CommentUser user, string authorId) => user.MayWrite() && user.Id == authorId;

    public static bool MayChangeStatus(this CommentUser user, string threadAuthorId) =>
        user.MayWrite() && (user.IsModerator || user.Id == threadAuthorId);

    public static bool MayAssign(this CommentUser user, string threadAuthorId, string? assigneeId) =>
        user.MayChangeStatus(threadAuthorId) || (user.MayWrite() && user.Id == assigneeId);

    /// <summary>People edit out what they should not have pasted, so earlier texts are not for everybody.</summary>
    public static bool MayReadHistory(this CommentUser user, string authorId) =>
        user.IsModerator || (user.Id == authorId && !user.IsStandIn);

    /// <summary>The tenant's log and exports of the past hold everybody's earlier texts.</summary>
    public static bool MayAudit(this CommentUser user) => user.IsModerator;

    public static void RequireMayWrite(this CommentUser user)
    {
        if (!user.MayWrite())
        {
            throw CommentRefusedException.Forbidden("You can read this discussion, but not write in it.");
        }
    }

    public static void RequireMayChangeStatus(this CommentUser user, Comment thread)
    {
        if (!user.MayChangeStatus(thread.CreatedBy))
        {
            throw CommentRefusedException.Forbidden(
                "Only the person who started a thread, or an admin, can close or reopen it.");
        }
    }

    public static void RequireMayAssign(this CommentUser user, Comment thread)
    {
        if (!user.MayAssign(thread.CreatedBy, thread.AssigneeId))
        {
            throw CommentRefusedException.Forbidden(
                "Only the person who started a thread, its assignee or an admin can change its assignee or due date.");
        }
    }
}
