using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Brings the folded text of comments from an earlier release in line with <see cref="Searching"/>. Each batch notes how
/// far it got, and doing one twice does no harm, so any instance can go on at any time.
/// </summary>
internal sealed class Refold(CommentTables tables, WriteQueue queue)
{
    /// <summary>Small, because a row can hold 130,000 characters.</summary>
    public const int BatchSize = 100;

    private IQueryable<LogHead> Behind =>
        tables.InEveryTenant<LogHead>().Where(head => head.FoldedBy == null || head.FoldedBy < Searching.Version);

    public Task<List<string>> TenantsBehindAsync(CancellationToken cancellationToken) =>
        Behind.Select(head => head.TenantId).ToListAsync(cancellationToken);

    /// <summary>False if some are still to do.</summary>
    public async Task<bool> RunAsync(string tenantId, int mostBatches, CancellationToken cancellationToken)
    {
        var head = Behind.Where(one => one.TenantId == tenantId);
        var comments = tables.InEveryTenant<Comment>().Where(comment => comment.TenantId == tenantId);
        for (var batches = 0; batches < mostBatches; batches++)
        {
            if (await head.Select(one => one.RefoldedUpTo ?? 0).ToListAsync(cancellationToken) is not [var after])
            {
                return true;
            }

            var batch = await comments.Where(comment => comment.Id > after).OrderBy(comment => comment.Id).Take(BatchSize)
                .Select(comment => new Stored(comment.Id, comment.Version, comment.Body, comment.Files, comment.SearchText))
                .ToListAsync(cancellationToken);
            await queue.RunAsync(
                tables.Db,
                () => tables.Db.Database.CreateExecutionStrategy().ExecuteAsync(() => SaveAsync(head, comments, batch)),
                cancellationToken);
        }

        return !await head.AnyAsync(cancellationToken);
    }

    private async Task<bool> SaveAsync(IQueryable<LogHead> head, IQueryable<Comment> comments, List<Stored> batch)
    {
        await using var transaction =
            HostTransaction.IsOpen(tables.Db) ? null : await tables.Db.Database.BeginTransactionAsync();

        // The head first, as every writer takes it, or the two could wait for each other.
        var last = batch.Count < BatchSize ? (long?)null : batch[^1].Id;
        await head.ExecuteUpdateAsync(set => set
            .SetProperty(one => one.RefoldedUpTo, last)
            .SetProperty(one => one.FoldedBy, one => last == null ? Searching.Version : one.FoldedBy));
        foreach (var old in batch)
        {
            if (Attachment.Searchable(old.Body, old.Files) is var folded && folded != old.SearchText)
            {
                // What has been edited or erased since it was read is folded rightly already.
                await comments.Where(c => c.Id == old.Id && c.Version == old.Version && c.RedactedAt == null)
                    .ExecuteUpdateAsync(set => set.SetProperty(comment => comment.SearchText, folded));
            }
        }

        await (transaction?.CommitAsync() ?? Task.CompletedTask);
        return true;
    }

    private sealed record Stored(long Id, int Version, string Body, string? Files, string SearchText);
}
