using Grc.Web.Accounts;
using Grc.Web.Data;

namespace Grc.Web.Tokens;

internal sealed class ApiTokenCounter(GrcDb db, TimeProvider clock) : IApiTokenCounter
{
    public Task<int> OfAccountAsync(string accountId) => CountAsync(db.ApiTokens.IgnoreQueryFilters()
        .Where(token => db.Members.Any(member => member.Id == token.MemberId && member.AccountId == accountId)));

    public Task<int> OfMemberAsync(long memberId) => CountAsync(db.ApiTokens.Where(token => token.MemberId == memberId));

    private async Task<int> CountAsync(IQueryable<ApiToken> tokens)
    {
        var now = clock.GetUtcNow().UtcDateTime;
        return (await TokenWithOwner.From(tokens, db).ToListAsync()).Count(row => row.EndReason(now) is null);
    }
}
