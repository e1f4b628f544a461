using Comments;
using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>What a change to a member would end, or leave without an owner.</summary>
internal sealed record ChangeImpact(string Heading, string Handle, int Invitations, int Tokens, int Threads)
{
    public bool Any => Invitations + Tokens + Threads > 0;

    public static async Task<(ChangeImpact? OfDemotion, ChangeImpact OfDeactivation)> CountAsync(
        MemberRow member, GrcDb db, Discussions discussions, IApiTokenCounter tokens, DateTime now)
    {
        var user = new CommentUser(db.TenantId!, CommentUsers.UserIdOf(member.Id), member.Role == Role.Admin)
        {
            Firm = member.FirmKey,
        };
        var all = new ChangeImpact(
            "If you deactivate them:",
            member.Handle,
            await db.Invitations.CountAsync(invitation => invitation.InvitedById == member.Id && invitation.ExpiresAt > now),
            await tokens.OfMemberAsync(member.Id),
            await discussions.CountAssignedAsync(user));
        if (!user.IsModerator)
        {
            return (null, all);
        }

        var stillVisible = await discussions.CountAssignedAsync(user with { IsModerator = false });
        return (all with { Heading = "If you make them an analyst:", Tokens = 0, Threads = all.Threads - stillVisible }, all);
    }
}
