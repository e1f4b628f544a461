using Grc.Web.Accounts.Issued;
using Grc.Web.Hosting;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Passwords;

/// <summary>
/// Makes the random secret in a password link. Identity's own token can be made by anybody who has a copy of the database.
/// </summary>
internal sealed class ResetTokenProvider(IssuedTokens issued) : IUserTwoFactorTokenProvider<Account>
{
    public Task<string> GenerateAsync(string purpose, UserManager<Account> manager, Account user)
    {
        var secret = Secrets.New();
        issued.Add(Bind(secret, purpose, user), TimeSpan.FromHours(PasswordReset.LifetimeHours));
        return Task.FromResult(secret);
    }

    public Task<bool> ValidateAsync(string purpose, string token, UserManager<Account> manager, Account user) =>
        Task.FromResult(issued.Contains(Bind(token, purpose, user)));

    public Task<bool> CanGenerateTwoFactorTokenAsync(UserManager<Account> manager, Account user) => Task.FromResult(false);

    // Using a link changes the security stamp, which ends it along with the account's other links.
    private static string Bind(string secret, string purpose, Account account) =>
        $"{purpose} {account.Id} {account.SecurityStamp} {secret}";
}
