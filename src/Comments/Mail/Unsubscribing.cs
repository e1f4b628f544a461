using System.Security.Cryptography;
using System.Text;
using Comments.Core;

namespace Comments.Mail;

/// <summary>The secret address in each message. It can stop one person's mail from one tenant, and do nothing else.</summary>
internal sealed class Unsubscribing(CommentTables tables, WriteQueue queue, TimeProvider clock)
{
    public const string Path = "/_comments/unsubscribe";

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(365);

    public Task<string> NewPathAsync(string userId, CancellationToken cancellationToken) => queue.RunAsync(
        tables.Db,
        async () =>
        {
            var (token, now) = (RandomNumberGenerator.GetHexString(64, lowercase: true), clock.Now());
            await tables.Of<UnsubscribeLink>().Where(link => link.ExpiresAt <= now).ExecuteDeleteAsync(cancellationToken);
            tables.Db.Add(new UnsubscribeLink
            {
                TokenHash = HashOf(token),
                TenantId = tables.TenantId!,
                UserId = userId,
                ExpiresAt = now + Lifetime,
            });
            await tables.SaveAsync();
            return $"{Path}?token={token}";
        },
        cancellationToken);

    public Task<UnsubscribeLink?> FindAsync(string? token, CancellationToken cancellationToken)
    {
        var (hash, now) = (HashOf(token ?? ""), clock.Now());
        return tables.InEveryTenant<UnsubscribeLink>().AsNoTracking()
            .SingleOrDefaultAsync(link => link.TokenHash == hash && link.ExpiresAt > now, cancellationToken);
    }

    private static string HashOf(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
