using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Members.Invitations;
using Grc.Web.Tenancy;
using Microsoft.Extensions.Options;

namespace Grc.Web.Members;

/// <summary>Changes a member's role, or deactivates or reactivates them, as long as the tenant keeps an admin.</summary>
internal sealed partial class ChangeMember(
    GrcDb db, Changes changes, IOptions<AppSettings> settings, TimeProvider clock, ILogger<ChangeMember> logger)
{
    public enum Outcome
    {
        Changed,
        NotFound,
        NoLongerAdmin,
        LastAdmin,
        IsGuest,
    }

    public async Task<Outcome> RunAsync(long adminId, long memberId, Role? role, bool? isActive)
    {
        await using var change = await changes.BeginAsync(MemberComments.Key, [memberId], CancellationToken.None);
        change.MemberId = adminId;
        var outcome = await ApplyAsync(change, adminId, memberId, role, isActive);
        if (outcome == Outcome.Changed)
        {
            await change.CommitAsync();
            LogChanged(db.TenantId, adminId, memberId, role, isActive);
        }

        return outcome;
    }

    /// <summary>Deactivates a member at their own wish. An admin who reactivates them then needs their consent.</summary>
    public async Task<Outcome> LeaveAsync(long memberId)
    {
        await using var change = await changes.BeginAsync(MemberComments.Key, [memberId], CancellationToken.None);
        if (await db.Members.SingleOrDefaultAsync(member => member.Id == memberId && member.IsActive) is not { } leaver)
        {
            return Outcome.NotFound;
        }

        if (await ActiveAdminIdsAsync() is [var only] && only == memberId)
        {
            return Outcome.LastAdmin;
        }

        (leaver.IsActive, leaver.IsUnconfirmed, leaver.DeactivatedAt) = (false, true, clock.GetUtcNow().UtcDateTime);
        change.MemberId = memberId;
        await change.LogAsync(new("member_left", "left"), memberId);
        await RevokeInvitationsAsync(change, memberId);
        await change.CommitAsync();
        return Outcome.Changed;
    }

    // Unconfirmed admins do not count: they cannot act, and must be free to leave a workspace that they never chose.
    private Task<List<long>> ActiveAdminIdsAsync()
    {
        var demo = settings.Value.Demo;
        return db.Members.Where(member => member.IsActive && !member.IsUnconfirmed && member.Role == Role.Admin)
            .Where(member => demo || !member.Account.IsDemo).Select(member => member.Id).ToListAsync();
    }

    // They could rejoin with the link of an invitation that they made.
    private Task<bool> RevokeInvitationsAsync(LoggedChange change, long memberId) =>
        Invite.RevokeAsync(change, db.Invitations.Where(invitation => invitation.InvitedById == memberId));

    private async Task<Outcome> ApplyAsync(LoggedChange change, long adminId, long memberId, Role? role, bool? isActive)
    {
        var admins = await ActiveAdminIdsAsync();
        if (!admins.Contains(adminId))
        {
            return Outcome.NoLongerAdmin;
        }

        if (await db.Members.SingleOrDefaultAsync(member => member.Id == memberId) is not { } target)
        {
            return Outcome.NotFound;
        }

        if (role is not null && target.FirmKey is not null)
        {
            return Outcome.IsGuest;
        }

        if (admins.TrueForAll(id => id == memberId) && (role == Role.Analyst || isActive == false))
        {
            return Outcome.LastAdmin;
        }

        if (role is { } newRole && newRole != target.Role)
        {
            target.Role = newRole;
            await change.LogAsync(new("member_role_changed", "changed the role of {item}"), memberId);
        }

        if (isActive is { } active && active != target.IsActive)
        {
            target.IsActive = active;
            if (!active)
            {
                target.DeactivatedAt = clock.GetUtcNow().UtcDateTime;
            }

            await change.LogAsync(
                active ? new("member_reactivated", "reactivated {item}") : new("member_deactivated", "deactivated {item}"),
                memberId);
        }

        if (target is not { Role: Role.Admin, IsActive: true })
        {
            await RevokeInvitationsAsync(change, memberId);
        }

        return Outcome.Changed;
    }

    [LoggerMessage(LogLevel.Information,
        "In {Tenant}, member {AdminId} changed member {MemberId}: role {Role}, active {IsActive}.")]
    private partial void LogChanged(string? tenant, long adminId, long memberId, Role? role, bool? isActive);
}
