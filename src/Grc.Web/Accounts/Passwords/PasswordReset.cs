using Grc.Web.Data;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Passwords;

/// <summary>One-time links that set a password. A token is the account's id, a dot and a secret.</summary>
internal sealed class PasswordReset(UserManager<Account> users, GrcDb db, IPasswordResetListener listener, TimeProvider clock)
{
    public const int LifetimeHours = 24;
    public const string Path = "/account/reset-password";

    public async Task<string> NewPathAsync(Account account) =>
        $"{Path}?token={account.Id}.{await users.GeneratePasswordResetTokenAsync(account)}";

    /// <summary>The account whose password a token may set, if any.</summary>
    public async Task<Account?> FindAsync(string? token) =>
        token?.Split('.') is [var id, var secret] && Guid.TryParseExact(id, "D", out _)
        && await users.FindByIdAsync(id) is { } account
        && await users.VerifyUserTokenAsync(
            account, TokenOptions.DefaultProvider, UserManager<Account>.ResetPasswordTokenPurpose, secret)
            ? account
            : null;

    /// <summary>
    /// Also lifts a lockout and unlinks single sign-on, in the same save. Whoever held the account before may have
    /// linked an identity of their own, and must not keep that way in.
    /// </summary>
    public async Task<IdentityResult> CompleteAsync(Account account, string token, string password)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var mayHaveChangedHands = !account.IsHeldByOwner && !account.IsDemo;
        db.UserLogins.RemoveRange(await db.UserLogins.Where(login => login.UserId == account.Id).ToListAsync());
        (account.LockoutEnd, account.AccessFailedCount, account.PasswordResetAt) = (null, 0, clock.GetUtcNow().UtcDateTime);
        (account.CodesLockedUntil, account.CodeFailures, account.IsHeldByOwner) = (null, 0, true);
        var result = await users.ResetPasswordAsync(account, token.Split('.')[1], password);
        if (result.Succeeded)
        {
            await listener.PasswordResetAsync(account.Id, mayHaveChangedHands);
            await transaction.CommitAsync();
        }

        return result;
    }
}

internal interface IPasswordResetListener
{
    /// <summary>Runs in the reset's transaction.</summary>
    /// <param name="accountId">The account.</param>
    /// <param name="mayHaveChangedHands">Whether it is the first reset of an account that somebody else may have made.</param>
    Task PasswordResetAsync(string accountId, bool mayHaveChangedHands);
}
