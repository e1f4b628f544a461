using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;

namespace Grc.Web.Members.Invitations;

/// <summary>Makes and revokes the current tenant's invitations. It never looks at accounts outside the tenant.</summary>
internal sealed class Invite(GrcDb db, Changes changes, TimeProvider clock)
{
    /// <summary>Removes invitations as part of a change, and says whether there were any.</summary>
    public static async Task<bool> RevokeAsync(LoggedChange change, IQueryable<Invitation> invitations)
    {
        var addresses = await invitations.Select(invitation => invitation.Email).ToListAsync();
        await invitations.ExecuteDeleteAsync();
        foreach (var address in addresses)
        {
            await change.LogAsync(new("invitation_revoked", $"revoked the invitation of {address}"), null);
        }

        return addresses.Count > 0;
    }

    /// <summary>Replaces any earlier invitation to the address. Gives the new link's path, or else a problem.</summary>
    public async Task<(string? Path, string? Problem)> ByAdminAsync(long adminId, string email, Role role, string? firmKey)
    {
        await using var change = await changes.BeginAsync(null, null, CancellationToken.None);
        if (!await db.Members.AnyAsync(member => member.Id == adminId && member.IsActive && member.Role == Role.Admin))
        {
            return (null, "You are no longer an admin.");
        }

        var userName = email.ToUpperInvariant();
        if (await db.Members.SingleOrDefaultAsync(member => member.Account.NormalizedUserName == userName) is { } existing)
        {
            return (null, existing.IsActive
                ? $"{email} is already a member."
                : $"{email} is a deactivated member. Reactivate them on their page instead.");
        }

        await RevokeAsync(change, db.Invitations.Where(invitation => invitation.Email == email));
        return (await AddAsync(change, email, role, adminId, firmKey), null);
    }

    /// <summary>
    /// Replaces any earlier link for the first admin. Null while the tenant has an active admin, or if the address is a
    /// member's.
    /// </summary>
    public async Task<string?> FirstAdminAsync(string email)
    {
        await using var change = await changes.BeginAsync(null, null, CancellationToken.None);
        var userName = email.ToUpperInvariant();
        if (await db.Members.AnyAsync(
            member => (member.IsActive && member.Role == Role.Admin) || member.Account.NormalizedUserName == userName))
        {
            return null;
        }

        await RevokeAsync(change, db.Invitations);
        return await AddAsync(change, email, Role.Admin, adminId: null);
    }

    /// <param name="path">What <see cref="ByAdminAsync"/> gave.</param>
    public Task MarkMailedAsync(string path)
    {
        var hash = Secrets.HashOf(path[Invitation.PathFor("").Length..]);
        return db.Invitations.Where(invitation => invitation.TokenHash == hash)
            .ExecuteUpdateAsync(set => set.SetProperty(invitation => invitation.WasMailed, true));
    }

    public async Task<bool> RevokeAsync(long id)
    {
        await using var change = await changes.BeginAsync(null, null, CancellationToken.None);
        var found = await RevokeAsync(change, db.Invitations.Where(invitation => invitation.Id == id));
        await change.CommitAsync();
        return found;
    }

    private async Task<string> AddAsync(LoggedChange change, string email, Role role, long? adminId, string? firmKey = null)
    {
        var token = Secrets.New();
        db.Add(new Invitation
        {
            Email = email,
            Role = role,
            FirmKey = firmKey,
            TokenHash = Secrets.HashOf(token),
            ExpiresAt = clock.GetUtcNow().UtcDateTime.AddDays(Invitation.LifetimeDays),
            InvitedById = adminId,
        });
        change.MemberId = adminId;
        await change.CommitAsync(new("member_invited", $"invited {email}"), null, ("role", role), ("firm", firmKey));
        return Invitation.PathFor(token);
    }
}
