using Comments.Core;

namespace Comments.Verification;

/// <summary>Recomputes every digest up to a head, and looks for an earlier head on the way.</summary>
internal sealed class ChainCheck(CommentTables tables, ItemDigests itemDigests, EarlierHead earlier)
{
    private readonly Dictionary<long, ILookup<(string, string), long>> _vouchedByComment = [];

    /// <summary>Each entry whose text was erased, and the redaction entry that vouches for its digest.</summary>
    public List<(long Entry, long VouchedBy)> Erased { get; } = [];

    public async Task<Finding?> FirstAsync(LogHead head, CancellationToken cancellationToken)
    {
        var (sequence, digest) = (0L, LogDigest.BeforeFirst);
        earlier.Compare(sequence, digest);
        var entries = tables.Log.Where(entry => entry.Sequence <= head.Sequence);
        await foreach (var batch in tables.InBatchesAsync(entries, cancellationToken))
        {
            foreach (var (entry, text, _) in batch)
            {
                var problem = entry.Sequence != ++sequence ? "it is missing from the log"
                    : entry.StatesText && text is null ? $"version {entry.Version} of comment {entry.CommentId} is missing"
                    : !await HasValidDigestAsync(entry, text ?? "", digest, cancellationToken)
                        ? "its digest does not match its fields, its text and the entry before it"
                    : itemDigests.ProblemWith(entry);
                if (problem is not null)
                {
                    return new Finding(sequence, problem);
                }

                digest = entry.Digest;
                earlier.Compare(sequence, digest);
            }
        }

        return sequence < head.Sequence ? new Finding(sequence + 1, "it is missing from the log")
            : digest != head.Digest ? new Finding(sequence, "its digest is not the one that the log’s head holds")
            : null;
    }

    private async Task<bool> HasValidDigestAsync(LogEntry entry, string text, string previous, CancellationToken cancellationToken)
    {
        // The digest of an entry that states a text covers no facts, so it must have none.
        if (entry.StatesText && entry is not { Facts: null, Audience: null })
        {
            return false;
        }

        if (entry.Digest == LogDigest.Of(entry, text, previous))
        {
            return true;
        }

        if (!entry.StatesText || text is not ""
            || (await VouchedAsync(entry.CommentId, cancellationToken))[Facts.Vouching(entry, previous)]
                .ToList() is not [_, ..] by)
        {
            return false;
        }

        Erased.Add((entry.Sequence, by.Min()));
        return true;
    }

    // Read when needed, because a comment can be redacted while the check runs. These entries are verified later.
    private async Task<ILookup<(string, string), long>> VouchedAsync(long commentId, CancellationToken cancellationToken)
    {
        if (!_vouchedByComment.TryGetValue(commentId, out var vouched))
        {
            var redactions = await tables.Log.AsNoTracking()
                .Where(entry => entry.CommentId == commentId && entry.Event == LogEvent.CommentRedacted)
                .ToListAsync(cancellationToken);
            _vouchedByComment[commentId] = vouched = redactions
                .SelectMany(entry => Facts.Parse(entry.Facts), (entry, fact) => (Fact: fact, entry.Sequence))
                .ToLookup(one => one.Fact, one => one.Sequence);
        }

        return vouched;
    }
}
