using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;

namespace Comments.Core;

/// <summary>
/// Lines up this process's writers. Waiting in the database would take a connection for each, and on SQLite a thread.
/// </summary>
internal sealed class WriteQueue(IOptions<CommentOptions> options) : IDisposable
{
    /// <summary>SQLite has one write lock for all tenants.</summary>
    private const string WholeFile = "";

    private readonly PartitionedRateLimiter<string> _turns = PartitionedRateLimiter.Create<string, string>(
        line => RateLimitPartition.GetConcurrencyLimiter(
            line, _ => new() { PermitLimit = 1, QueueLimit = options.Value.WriteQueueLength }));

    /// <summary>For a write that takes the tenant's lock.</summary>
    public Task<T> RunInTenantAsync<T>(CommentTables tables, Func<Task<T>> write, CancellationToken cancellationToken) =>
        EnqueueAsync(tables.Db.IsSqlite() ? WholeFile : tables.TenantId ?? "", write, mayRefuse: true, cancellationToken);

    /// <summary>
    /// For any other, which is never refused, as it may finish work that is half done. In its own transaction the host has
    /// the write lock already, which those in the queue are waiting for.
    /// </summary>
    public Task<T> RunAsync<T>(DbContext db, Func<Task<T>> write, CancellationToken cancellationToken) =>
        db.IsSqlite() && db.Database.CurrentTransaction is null
            ? EnqueueAsync(WholeFile, write, mayRefuse: false, cancellationToken)
            : write();

    public void Dispose() => _turns.Dispose();

    private async Task<T> EnqueueAsync<T>(
        string line, Func<Task<T>> write, bool mayRefuse, CancellationToken cancellationToken)
    {
        var turn = await _turns.AcquireAsync(line, 1, cancellationToken);
        while (!turn.IsAcquired && !mayRefuse)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(50), cancellationToken);
            turn = await _turns.AcquireAsync(line, 1, cancellationToken);
        }

        try
        {
            if (!turn.IsAcquired)
            {
                throw new CommentRefusedException(
                    StatusCodes.Status503ServiceUnavailable,
                    "Too many changes are waiting, so nothing was saved. Try again in a moment.");
            }

            return await write();
        }
        finally
        {
            turn.Dispose();

            // Lets the next writer run on this thread before the rest of this request does.
            await Task.Yield();
        }
    }
}
