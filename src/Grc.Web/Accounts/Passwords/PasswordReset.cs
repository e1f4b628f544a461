using System.Buffers.Text;
using Grc.Web.Data;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Passwords;

/// <summary>One-time links that set a password. A token covers the security stamp, which using it changes.</summary>
internal sealed class PasswordReset(UserManager<Account> users, GrcDb db, IPasswordResetListener listener, TimeProvider clock)
{
    public const int LifetimeHours = 24;
    public const string Path = "/account/reset-password";

    public async Task<string> NewPathAsync(Account account) =>
        $"{Path}?token={account.Id}.{ToUrlAlphabet(await users.GeneratePasswordResetTokenAsync(account))}";

    /// <summary>The account whose password a token may set, if any.</summary>
    public async Task<Account?> FindAsync(string? token) =>
        token?.Split('.') is [var id, _] && Guid.TryParseExact(id, "D", out _)
        && await users.FindByIdAsync(id) is { } account
        && await users.VerifyUserTokenAsync(
            account, TokenOptions.DefaultProvider, UserManager<Account>.ResetPasswordTokenPurpose, IdentityPartOf(token))
            ? account
            : null;

    /// <summary>
    /// Also lifts a lockout and unlinks single sign-on, in the same save. Whoever held the account before may have
    /// linked an identity of their own, and must not keep that way in.
    /// </summary>
    public async Task<IdentityResult> CompleteAsync(Account account, string token, string password)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (!account.IsHeldByOwner && !account.IsDemo)
        {
            await listener.TakenByOwnerAsync(account.Id);
        }

        db.UserLogins.RemoveRange(await db.UserLogins.Where(login => login.UserId == account.Id).ToListAsync());
        (account.LockoutEnd, account.AccessFailedCount, account.PasswordResetAt) = (null, 0, clock.GetUtcNow().UtcDateTime);
        (account.CodesLockedUntil, account.CodeFailures, account.IsHeldByOwner) = (null, 0, true);
        var result = await users.ResetPasswordAsync(account, IdentityPartOf(token), password);
        await (result.Succeeded ? transaction.CommitAsync() : transaction.RollbackAsync());
        return result;
    }

    private static string ToUrlAlphabet(string base64) => Base64Url.EncodeToString(Convert.FromBase64String(base64));

    private static string IdentityPartOf(string token) => token.Split('.')[1] is var part && Base64Url.IsValid(part)
        ? Convert.ToBase64String(Base64Url.DecodeFromChars(part))
        : "";
}

internal interface IPasswordResetListener
{
    /// <summary>In the transaction of the first reset of an account that somebody else may have made.</summary>
    Task TakenByOwnerAsync(string accountId);
}
