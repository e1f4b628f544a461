using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.Extensions.Options;

namespace Grc.Web.Members;

/// <summary>Changes a member's role or standing, as long as the tenant keeps an admin.</summary>
internal sealed partial class ChangeMember(GrcDb db, IOptions<AppSettings> settings, ILogger<ChangeMember> logger)
{
    public enum Outcome
    {
        Changed,
        NotFound,
        NoLongerAdmin,
        LastAdmin,
    }

    public async Task<Outcome> RunAsync(long adminId, long memberId, Role? role, bool? isActive)
    {
        var outcome = await db.ChangeMembersAsync(() => ApplyAsync(adminId, memberId, role, isActive));
        if (outcome == Outcome.Changed)
        {
            LogChanged(db.TenantId, adminId, memberId, role, isActive);
        }

        return outcome;
    }

    private async Task<Outcome> ApplyAsync(long adminId, long memberId, Role? role, bool? isActive)
    {
        var demo = settings.Value.Demo;
        var admins = await db.Members.Where(member => member.IsActive && member.Role == Role.Admin)
            .Where(member => demo || !member.Account.IsDemo).Select(member => member.Id).ToListAsync();
        if (!admins.Contains(adminId))
        {
            return Outcome.NoLongerAdmin;
        }

        if (await db.Members.SingleOrDefaultAsync(member => member.Id == memberId) is not { } target)
        {
            return Outcome.NotFound;
        }

        if (admins.TrueForAll(id => id == memberId) && (role == Role.Analyst || isActive == false))
        {
            return Outcome.LastAdmin;
        }

        (target.Role, target.IsActive) = (role ?? target.Role, isActive ?? target.IsActive);
        if (target is not { Role: Role.Admin, IsActive: true })
        {
            // They may have kept the link of an invitation they made, to come back by.
            await db.Invitations.Where(invitation => invitation.InvitedById == memberId).ExecuteDeleteAsync();
        }

        return Outcome.Changed;
    }

    [LoggerMessage(LogLevel.Information,
        "In {Tenant}, member {AdminId} changed member {MemberId}: role {Role}, active {IsActive}.")]
    private partial void LogChanged(string? tenant, long adminId, long memberId, Role? role, bool? isActive);
}
