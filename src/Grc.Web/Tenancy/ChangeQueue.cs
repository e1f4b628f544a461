using System.Threading.RateLimiting;

namespace Grc.Web.Tenancy;

/// <summary>
/// Queues each tenant's changes in this process, so that only one waits in the database and holds a connection. The limit
/// on each account's requests bounds its length.
/// </summary>
internal sealed class ChangeQueue : IDisposable
{
    private readonly PartitionedRateLimiter<string> _limiter = PartitionedRateLimiter.Create<string, string>(
        tenant => RateLimitPartition.GetConcurrencyLimiter(
            tenant, _ => new() { PermitLimit = 1, QueueLimit = int.MaxValue }));

    public async Task<IDisposable> WaitAsync(string tenantId, CancellationToken cancellationToken) =>
        await _limiter.AcquireAsync(tenantId, 1, cancellationToken);

    public void Dispose() => _limiter.Dispose();
}
