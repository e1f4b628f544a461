using Comments.Core;

namespace Comments.Verification;

/// <summary>
/// Walks the chain and then the comments, a batch at a time. It runs beside writers, so whatever could be a change
/// caught halfway is looked at again under the tenant's lock.
/// </summary>
internal sealed class VerifyLog(CommentTables tables, Commentables models, TenantLock tenantLock)
{
    private const int BatchSize = 200;

    public async Task<LogVerification> RunAsync(string? earlierHead, CancellationToken cancellationToken)
    {
        var sought = string.IsNullOrWhiteSpace(earlierHead) ? null : earlierHead.Trim().ToLowerInvariant();
        // First, because the checks below might not even be able to read such a value.
        if (tables.Db.IsSqlite() && await SqliteValueCheck.FirstAsync(tables, cancellationToken) is { } malformed)
        {
            return new LogVerification(0, "", malformed.Entry, malformed.Sentence, null);
        }

        var head = await tables.HeadAsync(cancellationToken);
        var (inChain, foundAt) = await WalkChainAsync(head, sought, cancellationToken);
        // Against a broken chain, a comment that nobody touched could seem wrong too.
        var first = Finding.Earlier(inChain, await FindEntryOutsideChainAsync(cancellationToken))
            ?? Finding.Earlier(
                await FindRemovedCommentAsync(cancellationToken), await CompareCommentsAsync(cancellationToken))
            ?? await KeyCheck.FirstAsync(tables, models, cancellationToken)
            ?? await FindStrayVersionAsync(cancellationToken)
            ?? (sought is not null && foundAt is null ? new Finding(null, NotInChain(sought)) : null);
        return new LogVerification(head.Sequence, head.Digest, first?.Entry, first?.Sentence, foundAt);
    }

    private static string NotInChain(string digest) =>
        digest.Length == LogDigest.BeforeFirst.Length && digest.All(char.IsAsciiHexDigit)
            ? "the earlier head is not in this log: the log was cut short or rebuilt, or the digest is from another one"
            : "the earlier head is not a digest, which is 64 hexadecimal digits";

    private async Task<(Finding? Finding, long? FoundAt)> WalkChainAsync(
        LogHead head, string? sought, CancellationToken cancellationToken)
    {
        var (sequence, digest) = (0L, LogDigest.BeforeFirst);
        long? foundAt = sought == digest ? 0 : null;
        var entries = tables.Log.Where(entry => entry.Sequence <= head.Sequence);
        while (await tables.BatchAsync(entries, sequence, BatchSize, cancellationToken) is [_, ..] batch)
        {
            foreach (var (entry, text, _) in batch)
            {
                var problem = entry.Sequence != ++sequence ? "it is missing from the log"
                    : text is null ? $"version {entry.Version} of comment {entry.CommentId} is missing"
                    : entry.Digest != LogDigest.Of(entry, text, digest)
                        ? "its digest does not match its fields, its text and the entry before it"
                    : null;
                if (problem is not null)
                {
                    return (new Finding(sequence, problem), foundAt);
                }

                digest = entry.Digest;
                foundAt = digest == sought ? sequence : foundAt;
            }
        }

        return (sequence < head.Sequence ? new Finding(sequence + 1, "it is missing from the log")
            : digest != head.Digest ? new Finding(sequence, "its digest is not the one that the log’s head holds")
            : null, foundAt);
    }

    private async Task<Finding?> FindEntryOutsideChainAsync(CancellationToken cancellationToken)
    {
        var outside = tables.Log.Where(entry =>
            entry.Sequence < 1 || !tables.LogHeads.Any(head => entry.Sequence <= head.Sequence));
        return await ConfirmAsync(
            async () => await outside.MinAsync(entry => (long?)entry.Sequence, cancellationToken) is { } sequence
                ? new Finding(sequence, "it lies outside the chain that the log’s head ends")
                : null,
            cancellationToken);
    }

    private async Task<Finding?> FindRemovedCommentAsync(CancellationToken cancellationToken) =>
        await tables.Log.Where(entry => !tables.Comments.Any(comment => comment.Id == entry.CommentId))
            .OrderBy(entry => entry.Sequence)
            .Select(entry => new { entry.Sequence, entry.CommentId })
            .FirstOrDefaultAsync(cancellationToken) is { } orphan
            ? new Finding(orphan.Sequence, $"comment {orphan.CommentId} is missing")
            : null;

    private async Task<Finding?> FindStrayVersionAsync(CancellationToken cancellationToken) =>
        await tables.Versions
            .Where(version =>
                !tables.Log.Any(entry => entry.CommentId == version.CommentId && entry.Version == version.Version))
            .OrderBy(version => version.CommentId)
            .Select(version => new { version.CommentId, version.Version })
            .FirstOrDefaultAsync(cancellationToken) is { } stray
            ? new Finding(null, $"version {stray.Version} of comment {stray.CommentId} has no entry in the log")
            : null;

    private async Task<Finding?> CompareCommentsAsync(CancellationToken cancellationToken)
    {
        Finding? first = null;
        var allIds = tables.Comments.Select(comment => comment.Id);
        var remaining = allIds;
        while (await remaining.OrderBy(id => id).Take(BatchSize).ToListAsync(cancellationToken) is [var from, ..] ids)
        {
            var to = ids[^1];
            remaining = allIds.Where(id => id > to);
            var found = await ConfirmAsync(
                () => CommentCheck.FirstInRangeAsync(tables, from, to, cancellationToken), cancellationToken);
            first = Finding.Earlier(first, found);
        }

        return first;
    }

    private async Task<Finding?> ConfirmAsync(Func<Task<Finding?>> check, CancellationToken cancellationToken) =>
        await check() is null ? null : await tenantLock.RunAsync(_ => check(), cancellationToken);
}
