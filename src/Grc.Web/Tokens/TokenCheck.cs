using System.Net.Http.Headers;
using Grc.Web.Data;
using Grc.Web.Hosting;
using Grc.Web.Tenancy;
using Microsoft.Extensions.Options;

namespace Grc.Web.Tokens;

/// <summary>On the API, finds the visitor from their token and from nothing else. Nowhere else is a token looked at.</summary>
internal sealed class TokenCheck(GrcDb db, Visitor visitor, IOptions<AppSettings> settings, TimeProvider clock) : IMiddleware
{
    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        context.Request.Headers.Cookie = default;
        if (AuthenticationHeaderValue.TryParse(context.Request.Headers.Authorization, out var header)
            && header.Scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase))
        {
            await AuthenticateAsync(Secrets.HashOf(header.Parameter ?? ""), context.GetRouteValue("tenant") as string);
        }

        await next(context);
    }

    private async Task AuthenticateAsync(string hash, string? slug)
    {
        var now = clock.GetUtcNow().UtcDateTime;
        var found = await TokenWithOwner.From(db.ApiTokens.IgnoreQueryFilters().Where(token => token.Hash == hash), db)
            .ToListAsync();
        if (found is not [var (token, member, account)] || token.TenantId != slug || found[0].EndReason(now) is not null
            || member.IsUnconfirmed || (account.IsDemo && !settings.Value.Demo))
        {
            return;
        }

        db.TenantId = token.TenantId;
        var workspace = await Workspace.LoadAsync(db, clock, CancellationToken.None);
        var membership = Membership.Of(member.Id, token.TenantId, "", member.Role, member.FirmKey, workspace) with
        {
            Token = token.Label,
            IsReadOnly = token.IsReadOnly,
        };
        if (!workspace.Admits(membership.Firm))
        {
            return;
        }

        visitor.Account = new(account.Id, account.Name, account.Email!, [membership], [], token.ExpiresAt);
        if (token.LastUsedAt is null || now - token.LastUsedAt >= TimeSpan.FromMinutes(1))
        {
            await db.TryWriteAsync(
                TimeSpan.FromSeconds(1),
                () => db.ApiTokens.Where(one => one.Id == token.Id).ExecuteUpdateAsync(
                    set => set.SetProperty(one => one.LastUsedAt, now)));
        }
    }
}
