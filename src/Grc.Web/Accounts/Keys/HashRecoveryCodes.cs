using Grc.Web.Data;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts.Keys;

/// <summary>Replaces the recovery codes that versions before 1.2.0 stored with their hashes. The codes go on working.</summary>
internal sealed class HashRecoveryCodes(GrcDb db, SecretBox box, IUserStore<Account> store)
{
    private const string ReadableCodes = "RecoveryCodes";

    /// <returns>How many accounts had such codes.</returns>
    public async Task<int> RunAsync(CancellationToken cancellationToken)
    {
        var tokens = await db.UserTokens.AsNoTracking().Where(token => token.Name == ReadableCodes).ToListAsync(cancellationToken);
        foreach (var token in tokens)
        {
            var account = await db.Users.SingleAsync(one => one.Id == token.UserId, cancellationToken);
            var codes = box.Open(token.Value ?? "", AccountStore.PlaceOf(token.UserId, token.Name))
                .Split(';', StringSplitOptions.RemoveEmptyEntries);
            await ((IUserTwoFactorRecoveryCodeStore<Account>)store).ReplaceCodesAsync(account, codes, cancellationToken);
            db.Remove(token);
            // Hashing is slow, so a start that is cut short keeps what it has done.
            await db.SaveChangesAsync(cancellationToken);
            db.ChangeTracker.Clear();
        }

        return tokens.Count;
    }
}
