using Comments.Core;
using Comments.Files;
using Microsoft.AspNetCore.Http;

namespace Comments.Posting;

/// <summary>Starts a thread or replies in one.</summary>
internal sealed class PostComment(
    CommentTables tables, CommentAccess access, CommentWriter writer, ReceiveFiles receive, ShareThread share,
    AssignThread assign, Authors authors)
{
    private const int MaxKeyLength = 64;

    public async Task<Written> StartAsync(
        CommentUser user, ItemKey parent, NewComment sent, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, parent, cancellationToken);
        var sharing = await UnlessCopyAsync(
            user,
            sent,
            () => share.AcceptAsync(user, parent, sent.Share, cancellationToken),
            _ => new Sharing(new(sent.Share!, sent.Share!)));
        return await PostAsync(user, new(parent, null, sharing), sent, cancellationToken);
    }

    /// <summary>Starts an internal thread about a shared one, which that one's firm never learns of.</summary>
    public async Task<Written> DiscussInternallyAsync(
        CommentUser user, long id, NewComment sent, CancellationToken cancellationToken)
    {
        var about = await share.RequireSharedAsync(user, id, cancellationToken);
        var target = new Target(ItemKey.Of(about), null, new(null, about.ThreadId), about);
        return await PostAsync(user, target, sent, cancellationToken);
    }

    public async Task<Written> ReplyAsync(CommentUser user, long toId, NewComment sent, CancellationToken cancellationToken)
    {
        var replyTo = await access.RequireCommentAsync(user, toId, cancellationToken);
        return await PostAsync(user, new(ItemKey.Of(replyTo), replyTo), sent, cancellationToken);
    }

    private static bool IsKey(string key) => key.Length <= MaxKeyLength && key.All(letter => letter is > ' ' and <= '~');

    private async Task<Written> PostAsync(
        CommentUser user, Target target, NewComment sent, CancellationToken cancellationToken)
    {
        user.RequireMayWrite();
        var (body, key) = (BodyText.Accept(sent.Typed), sent.Key);
        if (key is not null && !IsKey(key))
        {
            throw CommentRefusedException.Invalid($"The key must be at most {MaxKeyLength} ASCII characters, with no spaces.");
        }

        var intent = new Intent(user, target.Item, LogEvent.CommentCreated, body)
        {
            PageDrawnAt = sent.PageDrawnAt,
            IsInAThread = target.ReplyTo is not null,
            Firm = target.Firm,
        };
        intent.Tell(await share.WhyUnreadAsync(user, target.ReplyTo, cancellationToken));
        var setOwner = await UnlessCopyAsync(
            user,
            sent,
            () => assign.PrepareAsync(intent, target.ReplyTo?.ThreadId, sent.Assignment, cancellationToken),
            refusal =>
            {
                intent.Tell($"This was posted before. {refusal.Message}");
                return (_, _) => Task.CompletedTask;
            });
        var files = await receive.DescribeAsync(sent.Files, cancellationToken);

        // A copy of a post that has gone through needs no room for its files.
        var isCopy = files is not null && await IsCopyAsync(user, sent);
        var posted = await receive.StoreForAsync(
            isCopy ? [] : sent.Files,
            fileIds => WriteAsync(intent, target, sent, (files, fileIds), setOwner, cancellationToken),
            cancellationToken);
        return new Written(posted, intent.Notice);
    }

    private Task<Comment> WriteAsync(
        Intent intent, Target target, NewComment sent, (string? List, List<long> Ids) files,
        Func<Writing, Comment, Task> setOwner, CancellationToken cancellationToken)
    {
        var (user, replyTo, body, key) = (intent.User, target.ReplyTo, intent.Body!, sent.Key);

        // Built before the lock, because the tenant's other writers wait while it is held.
        var resent = tables.Comments.Where(c => c.CreatedBy == user.Id && c.IdempotencyKey == key).Select(c => c.Id);
        return writer.RunAsync(
            intent,
            async writing =>
            {
                var copies = key is null ? [] : await resent.ToListAsync();
                var found = await writing.LoadAsync([.. target.BuildsOn, .. copies]);
                var thread = found.Find(c => c.Id == replyTo?.ThreadId);
                var comment = found.Find(c => copies.Contains(c.Id));
                if (comment is null)
                {
                    await RequireOpenAsync(thread);
                    if (sent.Closes)
                    {
                        user.RequireMayChangeStatus(thread!);
                    }

                    comment = replyTo is null
                        ? await writing.StartAsync(target.Item, body, key, files.List, target.Sharing)
                        : await writing.ReplyAsync(thread!, found.Single(c => c.Id == replyTo.Id), body, key, files.List);
                    await receive.ClaimAsync(files.Ids, comment);
                }
                else
                {
                    await RequireSameAsync(comment, target, body, files.List);
                    if (await HasThreadChangedSinceAsync(comment))
                    {
                        intent.Tell(sent.Assignment == Assignment.None && !sent.Closes ? null
                            : "This was posted before. Its thread has changed since, and keeps its assignee, due date and status.");
                        return comment;
                    }
                }

                await setOwner(writing, thread ?? comment);
                if (sent.Closes && thread is not null)
                {
                    await writing.SetStatusAsync(thread, ThreadStatus.Closed);
                }

                return comment;
            },
            cancellationToken);
    }

    private async Task RequireSameAsync(Comment earlier, Target target, string body, string? files)
    {
        var firstText = await tables.Versions.Where(version => version.CommentId == earlier.Id && version.Version == 1)
            .Select(version => version.Body)
            .SingleAsync();

        // An erased text cannot be compared, and a late copy of it must not be offered for posting again.
        if (((firstText == body && earlier.Files == files) || earlier.RedactedAt is not null)
            && (ItemKey.Of(earlier), earlier.ParentId, earlier.Firm, earlier.AboutId)
            == (target.Item, target.ReplyTo?.Id, target.Firm, target.Sharing.AboutId))
        {
            return;
        }

        throw new CommentRefusedException(
            StatusCodes.Status409Conflict,
            "An earlier attempt from this box was already posted, with other text, files or readers. "
                + "Post again to add this as a new comment.")
        { KeyIsSpent = true };
    }

    // A late copy of a post must not close a thread that somebody has reopened meanwhile, nor take it from its new assignee.
    private Task<bool> HasThreadChangedSinceAsync(Comment comment) => tables.Log.AnyAsync(entry =>
        entry.CommentId == comment.ThreadId
        && tables.Log.Any(
            own => own.CommentId == comment.Id && own.Event == LogEvent.CommentCreated && entry.Sequence - own.Sequence > 0)
        && (entry.Event == LogEvent.CommentReopened
            || ((entry.PreviousStatus != null || entry.Event == LogEvent.CommentAssigned) && entry.OccurredAt != comment.CreatedAt)));

    private async Task<bool> IsCopyAsync(CommentUser user, NewComment sent) =>
        sent.Key is { } key && IsKey(key)
            && await tables.Comments.AnyAsync(c => c.CreatedBy == user.Id && c.IdempotencyKey == key);

    /// <summary>A copy of a post that has gone through is not refused because its firm or its assignee has left since.</summary>
    private async Task<T> UnlessCopyAsync<T>(
        CommentUser user, NewComment sent, Func<Task<T>> check, Func<CommentRefusedException, T> forACopy)
    {
        try
        {
            return await check();
        }
        catch (CommentRefusedException refusal) when (refusal.StatusCode == StatusCodes.Status400BadRequest)
        {
            if (await IsCopyAsync(user, sent))
            {
                return forACopy(refusal);
            }

            throw;
        }
    }

    private async Task RequireOpenAsync(Comment? thread)
    {
        if (thread?.ClosedBy is { } closerId)
        {
            var closer = await authors.FindAsync(closerId, CancellationToken.None);
            throw CommentRefusedException.Conflict(
                $"{closer.DistinctName} closed this thread, so it takes no replies until it is reopened.");
        }
    }

    private sealed record Target(ItemKey Item, Comment? ReplyTo, Sharing Sharing = default, Comment? About = null)
    {
        /// <summary>The comments from which the new one takes its item and its readers.</summary>
        public long[] BuildsOn => (ReplyTo ?? About) is { } source ? [source.Id, source.ThreadId] : [];

        public string? Firm => ReplyTo?.Firm ?? Sharing.Firm?.Key;
    }
}
