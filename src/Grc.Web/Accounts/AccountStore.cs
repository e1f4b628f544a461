using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Grc.Web.Accounts;

/// <summary>Seals authenticator keys and recovery codes, which Identity keeps as tokens.</summary>
internal sealed class AccountStore(GrcDb db, SecretBox box) : UserOnlyStore<Account, GrcDb>(db)
{
    public static string PlaceOf(string accountId, string name) => $"{accountId} {name}";

    public override async Task<string?> GetTokenAsync(
        Account user, string loginProvider, string name, CancellationToken cancellationToken) =>
        await base.GetTokenAsync(user, loginProvider, name, cancellationToken) is { } stored
            ? box.Open(stored, PlaceOf(user.Id, name))
            : null;

    public override Task SetTokenAsync(
        Account user, string loginProvider, string name, string? value, CancellationToken cancellationToken) =>
        base.SetTokenAsync(
            user, loginProvider, name, value is null ? null : box.Seal(value, PlaceOf(user.Id, name)), cancellationToken);
}
