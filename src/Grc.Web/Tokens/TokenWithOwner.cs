using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Members;

namespace Grc.Web.Tokens;

/// <summary>A token with its member and their account, as they are now.</summary>
internal sealed record TokenWithOwner(ApiToken Token, Member Member, Account Account)
{
    public static IQueryable<TokenWithOwner> From(IQueryable<ApiToken> tokens, GrcDb db) =>
        from token in tokens.AsNoTracking()
        join member in db.Members on token.MemberId equals member.Id
        orderby token.Id descending
        select new TokenWithOwner(token, member, member.Account);

    /// <summary>Why it no longer works, if it does not. Whoever held an account before a reset must not keep a way in.</summary>
    public string? EndReason(DateTime now) =>
        now >= Token.ExpiresAt ? "Expired"
        : !Member.IsActive || Member.DeactivatedAt >= Token.CreatedAt ? "Ended by a deactivation"
        : Account.PasswordResetAt >= Token.CreatedAt ? "Ended by a password reset"
        : null;
}
