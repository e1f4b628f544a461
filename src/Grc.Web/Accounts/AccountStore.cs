using Grc.Web.Accounts.Keys;
using Grc.Web.Data;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Grc.Web.Accounts;

/// <summary>
/// Encrypts what Identity keeps as tokens, such as authenticator keys. Recovery codes are short enough to guess from a quick
/// hash, so they are hashed as passwords are.
/// </summary>
internal sealed class AccountStore(GrcDb db, SecretBox box, IPasswordHasher<Account> hasher)
    : UserOnlyStore<Account, GrcDb>(db)
{
    private const string CodesProvider = "Authenticator";
    private const string CodesName = "RecoveryCodeHashes";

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

    public override async Task<int> CountCodesAsync(Account user, CancellationToken cancellationToken) =>
        (await GetCodeHashesAsync(user, cancellationToken)).Length;

    public override Task ReplaceCodesAsync(
        Account user, IEnumerable<string> recoveryCodes, CancellationToken cancellationToken) =>
        SetCodeHashesAsync(user, recoveryCodes.Select(code => hasher.HashPassword(user, code)), cancellationToken);

    public override async Task<bool> RedeemCodeAsync(Account user, string code, CancellationToken cancellationToken)
    {
        var hashes = await GetCodeHashesAsync(user, cancellationToken);
        var used = Array.Find(hashes, hash => hasher.VerifyHashedPassword(user, hash, code) != PasswordVerificationResult.Failed);
        if (used is null)
        {
            return false;
        }

        await SetCodeHashesAsync(user, hashes.Where(hash => hash != used), cancellationToken);
        return true;
    }

    private async Task<string[]> GetCodeHashesAsync(Account user, CancellationToken cancellationToken) =>
        (await GetTokenAsync(user, CodesProvider, CodesName, cancellationToken))
            ?.Split(';', StringSplitOptions.RemoveEmptyEntries) ?? [];

    private Task SetCodeHashesAsync(Account user, IEnumerable<string> hashes, CancellationToken cancellationToken) =>
        SetTokenAsync(user, CodesProvider, CodesName, string.Join(';', hashes), cancellationToken);
}
