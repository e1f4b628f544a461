using System.Globalization;
using Grc.Web.Accounts;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;

namespace Grc.Web.Tokens;

/// <summary>Makes and revokes the current tenant's tokens, and logs that.</summary>
internal sealed class ChangeTokens(GrcDb db, Changes changes, TimeProvider clock)
{
    private const int MaxPerMember = 20;

    public static string TooMany => $"A member can have {MaxPerMember} tokens in a workspace. Revoke one first.";

    public static MessagePage AlreadyRevokedPage(string tokensPath) =>
        new("That token is gone", "It has already been revoked, so nothing was changed.", $"~{tokensPath}", "Go to the tokens");

    /// <summary>The token, or null if the member has too many.</summary>
    public async Task<string?> CreateAsync(long memberId, TokenForm form, CancellationToken cancellationToken)
    {
        await using var change = await changes.BeginAsync(null, null, cancellationToken);
        if (await db.ApiTokens.CountAsync(token => token.MemberId == memberId, cancellationToken) >= MaxPerMember)
        {
            return null;
        }

        var (secret, now) = (ApiToken.Prefix + Secrets.New(), clock.GetUtcNow().UtcDateTime);
        var token = new ApiToken
        {
            MemberId = memberId,
            Name = form.Name,
            Hash = Secrets.HashOf(secret),
            IsReadOnly = form.ReadOnly,
            CreatedAt = now,
            ExpiresAt = now.AddDays(form.Days),
        };
        db.Add(token);
        await db.SaveChangesAsync(cancellationToken);
        await CommitAsync(change, new("token_created", "made a token", IsForAdmins: true), token);
        return secret;
    }

    /// <summary>False if there is no such token, or it is not the owner's where one is named.</summary>
    public async Task<bool> RevokeAsync(long id, long? ownerId, CancellationToken cancellationToken)
    {
        await using var change = await changes.BeginAsync(null, null, cancellationToken);
        var token = await db.ApiTokens.SingleOrDefaultAsync(
            one => one.Id == id && (ownerId == null || one.MemberId == ownerId), cancellationToken);
        if (token is not null)
        {
            db.Remove(token);
            await CommitAsync(change, new("token_revoked", "revoked a token", IsForAdmins: true), token);
        }

        return token is not null;
    }

    /// <summary>Makes every token of the tenant expire now.</summary>
    public async Task EndAllAsync(CancellationToken cancellationToken)
    {
        await using var change = await changes.BeginAsync(null, null, cancellationToken);
        var now = clock.GetUtcNow().UtcDateTime;
        var ended = await db.ApiTokens.Where(token => token.ExpiresAt > now)
            .ExecuteUpdateAsync(set => set.SetProperty(token => token.ExpiresAt, now), cancellationToken);
        if (ended > 0)
        {
            await change.CommitAsync(new("tokens_ended", "ended every token", IsForAdmins: true), null, ("tokens", ended));
        }
    }

    private async Task CommitAsync(LoggedChange change, AppEvent appEvent, ApiToken token) => await change.CommitAsync(
        appEvent,
        null,
        ("token", token.Label),
        ("acts as", $"@{await db.Members.Where(member => member.Id == token.MemberId).Select(member => member.Handle).SingleAsync()}"),
        ("rights", token.IsReadOnly ? "read" : "read and write"),
        ("expires", token.ExpiresAt.ToString("u", CultureInfo.InvariantCulture)));
}
