using System.Globalization;
using Comments;

namespace Grc.Web.Tenancy;

/// <summary>To the module, a user's id is their member id as text, and a moderator is an admin.</summary>
internal static class CommentUsers
{
    public static string UserIdOf(long memberId) => memberId.ToString(CultureInfo.InvariantCulture);

    /// <summary>Zero, which no member has, for an id that is not one of ours.</summary>
    public static long MemberIdOf(string userId) =>
        long.TryParse(userId, CultureInfo.InvariantCulture, out var id) ? id : 0;

    public static Viewer AsViewer(this CommentUser user) => new(MemberIdOf(user.Id), user.IsModerator, user.Firm);
}
