using Grc.Web.Data;

namespace Grc.Web.Accounts.Keys;

/// <summary>Re-encrypts the stored secrets with a box's key, or decrypts them if it has none.</summary>
internal static class SealSecrets
{
    /// <summary>Runs in the caller's transaction, and returns how many it changed.</summary>
    /// <param name="db">The database.</param>
    /// <param name="from">Decrypts the stored values.</param>
    /// <param name="to">Encrypts the new values.</param>
    /// <param name="cancellationToken">Cancels it.</param>
    public static async Task<int> RunAsync(GrcDb db, SecretBox from, SecretBox to, CancellationToken cancellationToken)
    {
        var (hasKey, prefix) = (to.Prefix is not null, to.Prefix ?? SecretBox.SealedPrefix);
        var keys = await db.Set<ProtectionKey>().AsNoTracking().Where(key => key.Xml.StartsWith(prefix) != hasKey)
            .ToListAsync(cancellationToken);
        var tokens = await db.UserTokens.AsNoTracking()
            .Where(token => token.Value != null && token.Value.StartsWith(prefix) != hasKey)
            .ToListAsync(cancellationToken);
        foreach (var key in keys)
        {
            var xml = Reseal(key.Xml, ProtectionKey.PlaceOf(key.Number));
            await db.Set<ProtectionKey>().Where(row => row.Number == key.Number)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Xml, xml), cancellationToken);
        }

        // Unless a running instance has changed it meanwhile, as by using up a recovery code.
        foreach (var token in tokens)
        {
            var value = Reseal(token.Value!, AccountStore.PlaceOf(token.UserId, token.Name));
            await db.UserTokens
                .Where(row => row.UserId == token.UserId && row.LoginProvider == token.LoginProvider && row.Name == token.Name
                    && row.Value == token.Value)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Value, value), cancellationToken);
        }

        return keys.Count + tokens.Count;

        string Reseal(string stored, string place) => to.Seal(from.Open(stored, place), place);
    }
}
