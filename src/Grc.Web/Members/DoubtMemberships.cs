using Grc.Web.Accounts.Passwords;
using Grc.Web.Data;

namespace Grc.Web.Members;

/// <summary>Whoever held an account before its address's owner took it may have joined tenants that are not theirs.</summary>
internal sealed class DoubtMemberships(GrcDb db) : IPasswordResetListener
{
    public Task TakenByOwnerAsync(string accountId) => db.Members.IgnoreQueryFilters()
        .Where(member => member.AccountId == accountId)
        .ExecuteUpdateAsync(set => set.SetProperty(member => member.IsUnconfirmed, true));
}
