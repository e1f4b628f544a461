using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Members.Invitations;

/// <summary>
/// Turns an invitation into a membership. An admin may hold the link of any invitation they make, so a link can make
/// a new account but never opens or changes one that exists.
/// </summary>
internal sealed partial class Join(
    GrcDb db, Changes changes, UserManager<Account> users, TimeProvider clock, ILogger<Join> logger)
{
    /// <summary>A token's invitation, in whichever tenant, or null if it is used, revoked, expired or unknown.</summary>
    public async Task<Offer?> FindAsync(string? token)
    {
        var hash = Secrets.HashOf(token ?? "");
        var now = clock.GetUtcNow().UtcDateTime;
        var found = await (
            from invitation in db.Invitations.IgnoreQueryFilters().AsNoTracking()
            where invitation.TokenHash == hash && invitation.ExpiresAt > now
            join tenant in db.Tenants on invitation.TenantId equals tenant.Id
            select new { invitation, tenant.Name }).SingleOrDefaultAsync();
        return found is null
            ? null
            : new(token!, found.invitation, found.Name, (await users.FindByAddressAsync(found.invitation.Email))?.Id);
    }

    /// <summary>The caller has checked that the invited account is the one signed in.</summary>
    public Task<bool> WithAccountAsync(Offer offer) => AcceptAsync(offer, () => Task.FromResult(offer.AccountId));

    /// <summary>
    /// Makes an account with a password or an identity at the provider. Null if somebody else came first.
    /// </summary>
    public async Task<Account?> WithNewAccountAsync(
        Offer offer, string name, string? password = null, UserLoginInfo? login = null)
    {
        var email = offer.Invitation.Email;
        var account = new Account { UserName = email, Email = email, Name = name.Trim() };
        account.IsHeldByOwner = offer.Invitation is { WasMailed: true } or { InvitedById: null };
        // Hashing is slow on purpose, so it is done before the lock is taken.
        account.PasswordHash = password is null ? null : users.PasswordHasher.HashPassword(account, password);
        try
        {
            return await AcceptAsync(offer, () => CreateAsync(account, login)) ? account : null;
        }
        catch (DbUpdateException)
        {
            // The lock is one tenant's. Another tenant's invitation may have just made an account with this address.
            if (await users.FindByAddressAsync(email) is null)
            {
                throw;
            }

            return null;
        }
    }

    /// <summary>For an accepted invitation: false if it is a guest's, whose firm's end date has come.</summary>
    public async Task<bool> HasAccessAsync(Offer offer) =>
        (await Workspace.LoadAsync(db, clock, CancellationToken.None)).Admits(offer.Invitation.FirmKey);

    private async Task<string?> CreateAsync(Account account, UserLoginInfo? login)
    {
        if (!(await users.CreateAsync(account)).Succeeded)
        {
            return null;
        }

        if (login is not null && !(await users.AddLoginAsync(account, login)).Succeeded)
        {
            throw new InvalidOperationException("The identity was linked to another account at the same moment.");
        }

        return account.Id;
    }

    private async Task<bool> AcceptAsync(Offer offer, Func<Task<string?>> findAccountId)
    {
        var invitation = offer.Invitation;
        db.TenantId = invitation.TenantId;
        db.ChangeTracker.Clear();
        await using var change = await changes.BeginAsync(MemberComments.Key, null, CancellationToken.None);
        var row = db.Invitations.Where(other => other.TokenHash == invitation.TokenHash);
        if (!await row.AnyAsync() || await findAccountId() is not { } accountId)
        {
            return false;
        }

        await RenameAccount.LockAccountAsync(db, accountId);
        await row.ExecuteDeleteAsync();
        var member = new Member
        {
            AccountId = accountId,
            Handle = await db.UnusedHandleAsync(invitation.Email),
            Role = invitation.Role,
            FirmKey = invitation.FirmKey,
        };
        db.Add(member);
        await db.SaveChangesAsync();
        await db.MarkNamesakesAsync();
        change.MemberId = member.Id;
        await change.CommitAsync(
            new("member_joined", "joined"), member.Id, ("address", invitation.Email), ("role", member.Role),
            ("firm", member.FirmKey));
        LogJoined(member.TenantId, member.Id, member.Role, invitation.InvitedById);
        return true;
    }

    [LoggerMessage(LogLevel.Information, "In {Tenant}, member {MemberId} joined as {Role}, invited by member {InvitedById}.")]
    private partial void LogJoined(string tenant, long memberId, Role role, long? invitedById);
}

/// <summary>An open invitation, with the id of the account that already has its address, if one does.</summary>
internal sealed record Offer(string Token, Invitation Invitation, string TenantName, string? AccountId);
