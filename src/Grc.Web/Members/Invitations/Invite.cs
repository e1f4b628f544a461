using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members.Invitations;

/// <summary>Makes and revokes the current tenant's invitations. It never looks at accounts outside the tenant.</summary>
internal sealed class Invite(GrcDb db, TimeProvider clock)
{
    /// <summary>Replaces any earlier invitation to the address. Gives the new link's path, or else a problem.</summary>
    public Task<(string? Path, string? Problem)> ByAdminAsync(long adminId, string email, Role role) =>
        db.ChangeMembersAsync<(string?, string?)>(async () =>
        {
            if (!await db.Members.AnyAsync(member =>
                member.Id == adminId && member.IsActive && member.Role == Role.Admin))
            {
                return (null, "You are no longer an admin.");
            }

            var userName = email.ToUpperInvariant();
            if (await db.Members.SingleOrDefaultAsync(member =>
                member.Account.NormalizedUserName == userName) is { } existing)
            {
                return (null, existing.IsActive
                    ? $"{email} is already a member."
                    : $"{email} is a deactivated member. Reactivate them on their page instead.");
            }

            await db.Invitations.Where(invitation => invitation.Email == email).ExecuteDeleteAsync();
            return (Add(email, role, adminId), null);
        });

    /// <summary>Replaces any earlier link for the first admin. Null once the tenant has members.</summary>
    public Task<string?> FirstAdminAsync(string email) => db.ChangeMembersAsync(async () =>
    {
        if (await db.Members.AnyAsync())
        {
            return null;
        }

        await db.Invitations.ExecuteDeleteAsync();
        return Add(email, Role.Admin, adminId: null);
    });

    public Task<bool> RevokeAsync(long id) => db.ChangeMembersAsync(
        async () => await db.Invitations.Where(invitation => invitation.Id == id).ExecuteDeleteAsync() > 0);

    private string Add(string email, Role role, long? adminId)
    {
        var token = Invitation.NewToken();
        db.Add(new Invitation
        {
            Email = email,
            Role = role,
            TokenHash = Invitation.HashOf(token),
            ExpiresAt = clock.GetUtcNow().UtcDateTime.AddDays(Invitation.LifetimeDays),
            InvitedById = adminId,
        });
        return Invitation.PathFor(token);
    }
}
