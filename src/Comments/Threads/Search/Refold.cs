using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Refolds the search text of comments from an earlier release. The log head records how far it has got, so any instance
/// can continue at any time.
/// </summary>
internal sealed class Refold(CommentTables tables, WriteQueue queue) : IJob
{
    /// <summary>A few seconds' work, which is all that a small tenant needs after an upgrade.</summary>
    public const int BatchesPerRequest = 100;

    private IQueryable<LogHead> Unfinished =>
        tables.InEveryTenant<LogHead>().Where(head => head.FoldedBy == null || head.FoldedBy < Searching.Version);

    // It does not enter the tenants, because a host without mail or events need not implement EnterTenant.
    public async Task RunAsync(CancellationToken stopping)
    {
        foreach (var tenantId in await Unfinished.Select(head => head.TenantId).ToListAsync(stopping))
        {
            await TryFinishAsync(tenantId, int.MaxValue, stopping);
        }
    }

    /// <summary>Whether all of the current tenant's comments can be searched, after a few seconds' work if need be.</summary>
    public Task<bool> TryFinishAsync(CancellationToken cancellationToken) =>
        TryFinishAsync(tables.TenantId, BatchesPerRequest, cancellationToken);

    private async Task<bool> TryFinishAsync(string? tenantId, int maxBatches, CancellationToken cancellationToken)
    {
        var head = Unfinished.Where(one => one.TenantId == tenantId);
        for (var batches = 0; await head.AnyAsync(cancellationToken); batches++)
        {
            if (batches == maxBatches)
            {
                return false;
            }

            await queue.RunAsync(
                tables.Db,
                () => tables.Db.Database.CreateExecutionStrategy().ExecuteAsync(() => RunBatchAsync(tenantId, head)),
                cancellationToken);
        }

        return true;
    }

    private async Task<long?> RunBatchAsync(string? tenantId, IQueryable<LogHead> head)
    {
        await using var transaction =
            HostTransaction.IsOpen(tables.Db) ? null : await tables.Db.Database.BeginTransactionAsync();

        // Locks the head first, as every writer does, to avoid a deadlock.
        await head.ExecuteUpdateAsync(set => set.SetProperty(one => one.Locks, one => one.Locks + 1));
        if (await head.Select(one => one.RefoldedUpTo ?? 0).ToListAsync() is not [var afterId])
        {
            return null;
        }

        var lastId = await Refolding.RunBatchAsync(
            tables.InEveryTenant<Comment>().Where(comment => comment.TenantId == tenantId && comment.RedactedAt == null),
            afterId,
            comment => comment.SearchText,
            comment => new(comment.Id, comment.Version, comment.SearchText, Attachment.Searchable(comment.Body, comment.Files)));
        await head.ExecuteUpdateAsync(set => set
            .SetProperty(one => one.RefoldedUpTo, lastId)
            .SetProperty(one => one.FoldedBy, one => lastId == null ? Searching.Version : one.FoldedBy));
        if (transaction is not null)
        {
            await transaction.CommitAsync();
        }

        return lastId;
    }
}
