using Comments.Core;
using Comments.Files;
using Microsoft.AspNetCore.Http;

namespace Comments.Posting;

/// <summary>Starts a thread or replies in one.</summary>
internal sealed class PostComment(
    CommentTables tables, CommentAccess access, CommentWriter writer, ReceiveFiles receive, Authors authors)
{
    private const int MaxKeyLength = 64;

    public async Task<Written> StartAsync(
        CommentUser user, ParentKey parent, NewComment sent, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, parent, cancellationToken);
        return await PostAsync(user, parent, null, sent, cancellationToken);
    }

    public async Task<Written> ReplyAsync(CommentUser user, long toId, NewComment sent, CancellationToken cancellationToken)
    {
        var replyTo = await access.RequireCommentAsync(user, toId, cancellationToken);
        return await PostAsync(user, ParentKey.Of(replyTo), replyTo, sent, cancellationToken);
    }

    private async Task<Written> PostAsync(
        CommentUser user, ParentKey parent, Comment? replyTo, NewComment sent, CancellationToken cancellationToken)
    {
        var (body, key) = (BodyText.Accept(sent.Typed), sent.Key);
        if (key is not null && (key.Length > MaxKeyLength || !key.All(letter => letter is > ' ' and <= '~')))
        {
            throw CommentRefusedException.Invalid($"The key must be at most {MaxKeyLength} visible ASCII characters.");
        }

        var intent = new Intent(user, parent, LogEvent.CommentCreated, body)
        {
            PageDrawnAt = sent.PageDrawnAt,
            IsInAThread = replyTo is not null,
        };
        var files = await receive.DescribeAsync(sent.Files, cancellationToken);

        // A copy of a post that has gone through needs no room for its files.
        var isCopy = files is not null && key is not null
            && await tables.Comments.AnyAsync(c => c.CreatedBy == user.Id && c.IdempotencyKey == key, cancellationToken);
        var posted = await receive.StoreForAsync(
            isCopy ? [] : sent.Files,
            fileIds => WriteAsync(intent, replyTo, sent, (files, fileIds), cancellationToken),
            cancellationToken);
        return new Written(posted, intent.Notice);
    }

    private Task<Comment> WriteAsync(
        Intent intent, Comment? replyTo, NewComment sent, (string? List, List<long> Ids) files,
        CancellationToken cancellationToken)
    {
        var (user, parent, body, key) = (intent.User, intent.Parent, intent.Body!, sent.Key);

        // Built before the lock, because the tenant's other writers wait while it is held.
        var threadId = replyTo?.ThreadId;
        var threadAndResent = tables.Comments.Where(c => c.Id == threadId)
            .Concat(tables.Comments.Where(c => key != null && c.CreatedBy == user.Id && c.IdempotencyKey == key))
            .AsTracking();
        return writer.RunAsync(
            intent,
            async writing =>
            {
                var found = await threadAndResent.ToListAsync();
                var thread = found.Find(c => c.Id == threadId);
                var comment = key is null ? null : found.Find(c => c.CreatedBy == user.Id && c.IdempotencyKey == key);
                if (comment is null)
                {
                    await RequireOpenAsync(thread);
                    if (sent.Closes)
                    {
                        user.RequireMayChangeStatus(thread!);
                    }

                    comment = replyTo is null
                        ? await writing.StartAsync(parent, body, key, files.List)
                        : await writing.ReplyAsync(thread!, replyTo, body, key, files.List);
                    await receive.ClaimAsync(files.Ids, comment);
                }
                else
                {
                    await RequireSameAsync(comment, parent, replyTo, body, files.List);
                    if (await HasStatusChangedSinceAsync(comment))
                    {
                        return comment;
                    }
                }

                if (sent.Closes && thread is not null)
                {
                    await writing.SetStatusAsync(thread, ThreadStatus.Closed);
                }

                return comment;
            },
            cancellationToken);
    }

    private async Task RequireSameAsync(Comment earlier, ParentKey parent, Comment? replyTo, string body, string? files)
    {
        var firstText = await tables.Versions.Where(version => version.CommentId == earlier.Id && version.Version == 1)
            .Select(version => version.Body)
            .SingleAsync();

        // An erased text cannot be compared, and a late copy of it must not be offered for posting again.
        if (((firstText == body && earlier.Files == files) || earlier.RedactedAt is not null)
            && ParentKey.Of(earlier) == parent && earlier.ParentId == replyTo?.Id)
        {
            return;
        }

        throw new CommentRefusedException(
            StatusCodes.Status409Conflict,
            "An earlier attempt from this box was already posted, with different text or files. Post again to add this as a new comment.")
        { KeyIsSpent = true };
    }

    // A late copy of "post and close" must not close a thread that somebody has reopened meanwhile.
    private Task<bool> HasStatusChangedSinceAsync(Comment comment) => tables.Log.AnyAsync(entry =>
        entry.CommentId == comment.ThreadId && entry.PreviousStatus != null && entry.OccurredAt >= comment.CreatedAt);

    private async Task RequireOpenAsync(Comment? thread)
    {
        if (thread?.ClosedBy is { } closerId)
        {
            var closer = await authors.FindAsync(closerId, CancellationToken.None);
            throw CommentRefusedException.Conflict(
                $"{closer.DistinctName} closed this thread, so it takes no replies until it is reopened.");
        }
    }
}
