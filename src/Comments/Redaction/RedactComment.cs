using Comments.Core;
using Comments.Verification;
using Microsoft.AspNetCore.Http;

namespace Comments.Redaction;

/// <summary>Erases every text of a comment, and leaves the chain provable.</summary>
internal sealed class RedactComment(CommentTables tables, CommentWriter writer, FileCheck files, PendingScrubs scrubs)
{
    private const int MaxReasonLength = 500;

    /// <summary>Returns the log's head.</summary>
    public async Task<string> RunAsync(long id, string? typedReason, string? actorId, CancellationToken cancellationToken)
    {
        var reason = ValidateReason(typedReason);
        if (tables.Db.IsSqlite() && HostTransaction.IsOpen(tables.Db))
        {
            throw new InvalidOperationException(
                "RedactAsync rewrites the SQLite file, which cannot be done in a transaction. Call it outside one.");
        }

        var item = ItemKey.Of(
            await tables.Comments.AsNoTracking().SingleOrDefaultAsync(comment => comment.Id == id, cancellationToken)
            ?? throw new CommentRefusedException(StatusCodes.Status404NotFound, $"This tenant has no comment {id}."));
        await writer.RunAsync(
            new Intent(new(tables.TenantId!, actorId ?? ""), item, LogEvent.CommentRedacted, Body: ""),
            async writing =>
            {
                var comment = await writing.LoadAsync(id);
                if (comment.RedactedAt is null)
                {
                    // The files are about to go, and with them any sign that they were changed.
                    if (await files.OfCommentAsync(id, CancellationToken.None) is { } changed)
                    {
                        await writing.RecordOutsideChangeAsync(comment, changed.Detail);
                    }

                    await writing.RedactAsync(comment, reason, await VouchAsync(id));
                }

                if (tables.Db.IsSqlite())
                {
                    await scrubs.AddAsync();
                }

                return comment;
            },
            cancellationToken);
        if (tables.Db.IsSqlite() && await scrubs.FinishAsync(CancellationToken.None) is { } cause)
        {
            throw new IOException(
                $"The text is gone from the discussion, but may remain in the database's files: {cause}. "
                + "Redact the comment again, or the app will finish this when it next starts.");
        }

        return (await tables.HeadAsync(CancellationToken.None)).Digest;
    }

    private static string ValidateReason(string? typed) => BodyText.Clean(typed ?? "").Replace('\n', ' ').Trim() switch
    {
        var reason when BodyText.IsBlank(reason) =>
            throw CommentRefusedException.Invalid("Give a reason. Everybody who sees the comment will read it."),
        { Length: > MaxReasonLength } reason => throw CommentRefusedException.Invalid(
            $"The reason has {reason.Length} characters, and the limit is {MaxReasonLength}."),
        var reason => reason,
    };

    // Vouches only for entries whose digest matches now, so one that was tampered with still fails verification.
    private async Task<List<(string, string)>> VouchAsync(long id)
    {
        List<(string, string)> vouched = [];
        await foreach (var batch in tables.InBatchesAsync(
            tables.Log.Where(entry => entry.CommentId == id), CancellationToken.None))
        {
            var previousSequences = batch.ConvertAll(logged => logged.Entry.Sequence - 1);
            var digests = await tables.Log.Where(entry => previousSequences.Contains(entry.Sequence))
                .Select(entry => new { entry.Sequence, entry.Digest })
                .ToDictionaryAsync(entry => entry.Sequence, entry => entry.Digest);
            vouched.AddRange(
                from logged in batch
                let previous = digests.GetValueOrDefault(logged.Entry.Sequence - 1, LogDigest.BeforeFirst)
                where logged.Entry.Digest == LogDigest.Of(logged.Entry, logged.Text ?? "", previous)
                select Facts.Vouching(logged.Entry, previous));
        }

        return vouched;
    }
}
