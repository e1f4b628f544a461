using Grc.Web.Accounts.Passwords;
using Grc.Web.Data;

namespace Grc.Web.Members;

/// <summary>What a password reset means for the account's memberships.</summary>
internal sealed class PasswordResetListener(GrcDb db, AccountLog log) : IPasswordResetListener
{
    public async Task PasswordResetAsync(string accountId, bool mayHaveChangedHands)
    {
        await log.PasswordResetAsync(accountId);
        if (mayHaveChangedHands)
        {
            // Whoever held the account before its address's owner took it may have joined tenants that are not theirs.
            await db.Members.IgnoreQueryFilters().Where(member => member.AccountId == accountId)
                .ExecuteUpdateAsync(set => set.SetProperty(member => member.IsUnconfirmed, true));
        }
    }
}
