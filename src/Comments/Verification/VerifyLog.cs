using Comments.Core;

namespace Comments.Verification;

/// <summary>
/// Walks the chain, the comments, their files and the host's items, a batch at a time. Writers continue meanwhile,
/// so a finding that could be a change in progress is checked again under the tenant's lock.
/// </summary>
internal sealed class VerifyLog(
    CommentTables tables, Commentables models, TenantLock tenantLock, ItemCheck items, FileCheck files)
{
    private const int BatchSize = 200;

    public async Task<LogVerification> RunAsync(string? earlierHead, CancellationToken cancellationToken)
    {
        // First, because the checks below might not even be able to read such a value.
        if (tables.Db.IsSqlite() && await SqliteValueCheck.FirstAsync(tables, cancellationToken) is { } malformed)
        {
            return new LogVerification(0, "", malformed.Entry, malformed.Sentence, null);
        }

        var head = await tables.HeadAsync(cancellationToken);
        var earlier = new EarlierHead(earlierHead);
        var chain = new ChainCheck(tables, await ItemDigests.ReadAsync(tables, cancellationToken), earlier);
        var inChain = await chain.FirstAsync(head, cancellationToken);

        // Against a broken chain, a comment that nobody touched could seem wrong too.
        var inData = Finding.Earlier(inChain, await FindEntryOutsideChainAsync(cancellationToken))
            ?? Finding.Earlier(
                await FindRemovedCommentAsync(cancellationToken), await CompareCommentsAsync(cancellationToken))
            ?? await KeyCheck.FirstAsync(tables, models, cancellationToken)
            ?? await FindOrphanVersionAsync(cancellationToken)
            ?? await ItemDigests.FindOrphanAsync(tables, cancellationToken)
            ?? await files.FirstAsync(cancellationToken)
            ?? await items.FirstAsync(cancellationToken);
        var first = inData ?? earlier.Finding ?? await items.LastRecordedAsync(cancellationToken);
        return new LogVerification(head.Sequence, head.Digest, first?.Entry, first?.Sentence, earlier.FoundAt)
        {
            Redactions = await tables.Comments.CountAsync(comment => comment.RedactedAt != null, cancellationToken),
            LastErasedSinceEarlierHead = chain.Erased
                .Where(erased => erased.Entry <= earlier.FoundAt && erased.VouchedBy > earlier.FoundAt)
                .Max(erased => (long?)erased.Entry),
            HeadIsMistyped = inData is null && earlier.IsMistyped,
            OnlyRecordsOutsideChanges = first is not null && (inData ?? earlier.Finding) is null,
        };
    }

    private async Task<Finding?> FindEntryOutsideChainAsync(CancellationToken cancellationToken)
    {
        var outside = tables.Log.Where(entry =>
            entry.Sequence < 1 || !tables.LogHeads.Any(head => entry.Sequence <= head.Sequence));
        return await tenantLock.CheckAndRecheckAsync(
            async () => await outside.MinAsync(entry => (long?)entry.Sequence, cancellationToken) is { } sequence
                ? new Finding(sequence, "it lies outside the chain that the log’s head ends")
                : null,
            cancellationToken);
    }

    private async Task<Finding?> FindRemovedCommentAsync(CancellationToken cancellationToken) =>
        await tables.Log.Where(
            entry => entry.CommentId != 0 && !tables.Comments.Any(comment => comment.Id == entry.CommentId))
            .OrderBy(entry => entry.Sequence)
            .Select(entry => new { entry.Sequence, entry.CommentId })
            .FirstOrDefaultAsync(cancellationToken) is { } orphan
            ? new Finding(orphan.Sequence, $"comment {orphan.CommentId} is missing")
            : null;

    private async Task<Finding?> FindOrphanVersionAsync(CancellationToken cancellationToken) =>
        await tables.Versions
            .Where(version =>
                !tables.Log.Any(entry => entry.CommentId == version.CommentId && entry.Version == version.Version))
            .OrderBy(version => version.CommentId)
            .Select(version => new { version.CommentId, version.Version })
            .FirstOrDefaultAsync(cancellationToken) is { } orphan
            ? new Finding(null, $"version {orphan.Version} of comment {orphan.CommentId} has no entry in the log")
            : null;

    private async Task<Finding?> CompareCommentsAsync(CancellationToken cancellationToken)
    {
        Finding? first = null;

        // In one pass, because no index has a tenant's comments in the order of their ids.
        var sizes = await tables.Comments.Select(comment => new { comment.Id, (comment.Body + Lengths.End).Length })
            .ToListAsync(cancellationToken);
        foreach (var batch in sizes.OrderBy(size => size.Id)
            .ChunkByWeight(size => Math.Max(size.Length, Batches.MostCharacters / BatchSize), Batches.MostCharacters))
        {
            var ids = batch.ConvertAll(size => size.Id);
            var found = await tenantLock.CheckAndRecheckAsync(
                () => CommentCheck.FirstAmongAsync(tables, ids, cancellationToken), cancellationToken);
            first = Finding.Earlier(first, found);
        }

        return first;
    }
}
