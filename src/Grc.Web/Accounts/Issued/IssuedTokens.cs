using Grc.Web.Data;
using Grc.Web.Hosting;

namespace Grc.Web.Accounts.Issued;

/// <summary>
/// Remembers short-lived tokens by their hash. A copy of the database reveals none, and a token that is made from a copy
/// is unknown here. It is synchronous because <see cref="IssuedTokenFormat{TData}"/> has to be.
/// </summary>
internal sealed class IssuedTokens(GrcDb db, TimeProvider clock)
{
    /// <param name="token">It must have a random part that cannot be guessed.</param>
    /// <param name="lifetime">For how long it is recognised.</param>
    public void Add(string token, TimeSpan lifetime)
    {
        var now = clock.GetUtcNow().UtcDateTime;
        db.Set<IssuedToken>().Where(old => old.ExpiresAt <= now).ExecuteDelete();
        db.Add(new IssuedToken { Hash = Secrets.HashOf(token), ExpiresAt = now + lifetime });
        db.SaveChanges();
    }

    public bool Contains(string token)
    {
        var (hash, now) = (Secrets.HashOf(token), clock.GetUtcNow().UtcDateTime);
        return db.Set<IssuedToken>().Any(issued => issued.Hash == hash && issued.ExpiresAt > now);
    }
}
