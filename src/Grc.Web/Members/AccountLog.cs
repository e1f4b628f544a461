using Comments;
using Grc.Web.Data;
using Grc.Web.Tenancy;

namespace Grc.Web.Members;

/// <summary>Logs a change to how an account signs in, in each of its tenants and in the caller's transaction.</summary>
internal sealed class AccountLog(GrcDb db, HostLog log)
{
    public Task PasswordLinkIssuedAsync(string accountId) =>
        AppendAsync(accountId, "password_link_issued", "made a password link for {item}", byOperator: true);

    public Task AuthenticatorRemovedAsync(string accountId) =>
        AppendAsync(accountId, "authenticator_removed", "turned off the authenticator app of {item}", byOperator: true);

    // Worded so, because nothing proves who held the link.
    public Task PasswordResetAsync(string accountId) =>
        AppendAsync(accountId, "password_reset", "had their password reset with a link", byOperator: false);

    private async Task AppendAsync(string accountId, string name, string description, bool byOperator)
    {
        // Locks tenants in the same order as RenameAccount, to avoid a deadlock.
        var members = await db.Members.IgnoreQueryFilters().AsNoTracking().Where(member => member.AccountId == accountId)
            .OrderBy(member => member.TenantId).ToListAsync();
        foreach (var member in members)
        {
            db.TenantId = member.TenantId;
            await log.BeginChangeAsync(MemberComments.Key, new[] { member.Id });
            await log.AppendAsync(new(name, description)
            {
                ActorId = byOperator ? null : CommentUsers.UserIdOf(member.Id),
                Type = MemberComments.Key,
                Id = member.Id,
                IsForModerators = true,
            });
        }

        db.TenantId = null;
    }
}
