using Comments.Core;
using Comments.Files;

namespace Comments.Posting;

/// <summary>Starts a thread or replies in one: checks for a replay, stores the files, and writes.</summary>
internal sealed class PostComment(
    CommentAccess access, CommentWriter writer, ReceiveFiles receive, ShareThread share, AssignThread assign, Replays replays,
    ChangeStatus changeStatus, Authors authors)
{
    public async Task<Written> StartAsync(CommentUser user, ItemKey item, NewComment sent, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, item, cancellationToken);
        return await PostAsync(user, new(item, string.IsNullOrEmpty(sent.Share) ? user.Firm : sent.Share), sent, cancellationToken);
    }

    /// <summary>Starts an internal thread about a shared one, which that one's firm never learns of.</summary>
    public async Task<Written> DiscussInternallyAsync(
        CommentUser user, long id, NewComment sent, CancellationToken cancellationToken)
    {
        var about = await share.RequireSharedAsync(user, id, cancellationToken);
        return await PostAsync(user, new(ItemKey.Of(about), Firm: null, About: about), sent, cancellationToken);
    }

    public async Task<Written> ReplyAsync(CommentUser user, long toId, NewComment sent, CancellationToken cancellationToken)
    {
        var replyTo = await access.RequireCommentAsync(user, toId, cancellationToken);
        return await PostAsync(user, new(ItemKey.Of(replyTo), replyTo.Firm, replyTo), sent, cancellationToken);
    }

    private async Task<Written> PostAsync(CommentUser user, PostTarget target, NewComment sent, CancellationToken cancellationToken)
    {
        user.RequireMayWrite();
        var intent = new Intent(user, target.Item, LogEvent.CommentCreated, BodyText.Accept(sent.Typed))
        {
            Drawn = sent.Drawn,
            Firm = target.Firm,
        };
        intent.AddNotice(await share.GetFirmAccessWarningAsync(user, target.ReplyTo, cancellationToken));
        var files = await receive.DescribeAsync(sent.Files, cancellationToken);

        // Before the other checks, since its firm, its assignee or the room for its files may be gone by now.
        if (await replays.FindAsync(user, sent.Key) is not { } comment)
        {
            if (await TryPostNewAsync(intent, target, sent, files, cancellationToken) is { } posted)
            {
                return new(posted, intent.Notice);
            }

            comment = (await replays.FindAsync(user, sent.Key))!;
        }

        await replays.RunAsync(intent, comment, target, sent, files, cancellationToken);
        return new(comment, intent.Notice);
    }

    /// <summary>Null if a copy of the post, as from a double click, got the tenant's lock first.</summary>
    private async Task<Comment?> TryPostNewAsync(
        Intent intent, PostTarget target, NewComment sent, string? files, CancellationToken cancellationToken)
    {
        var (user, body) = (intent.User, intent.Body!);
        var firm = target.ReplyTo is null ? await share.RequireFirmAsync(user, target.Item, target.Firm, cancellationToken) : null;
        var assignment = await assign.CheckAsync(intent, target.ReplyTo?.ThreadId, sent.Assignment, cancellationToken);
        await using var staged = await receive.StoreAsync(sent.Files, cancellationToken);
        return await writer.RunAsync(
            intent,
            async writing =>
            {
                if (await replays.FindAsync(user, sent.Key) is not null)
                {
                    return null;
                }

                var found = await writing.LoadAsync(target.BuildsOn);
                Comment thread, comment;
                if (target.ReplyTo is { } to)
                {
                    thread = found.Single(one => one.Id == to.ThreadId);
                    await RequireOpenAsync(thread);
                    if (sent.Closes)
                    {
                        user.RequireMayChangeStatus(thread);
                    }

                    comment = await writing.ReplyAsync(thread, found.Single(one => one.Id == to.Id), body, sent.Key, files);
                }
                else
                {
                    thread = comment = await writing.StartAsync(target.Item, body, sent.Key, files, new(firm, target.About?.ThreadId));
                }

                await receive.ClaimAsync(staged.Ids, comment);
                await assign.ApplyAsync(writing, intent, thread, assignment);
                if (sent.Closes)
                {
                    await changeStatus.CloseAfterReplyAsync(writing, intent, thread);
                }

                return comment;
            },
            cancellationToken);
    }

    private async Task RequireOpenAsync(Comment thread)
    {
        if (thread.ClosedBy is { } closerId)
        {
            var closer = await authors.FindAsync(closerId, CancellationToken.None);
            throw CommentRefusedException.Conflict(
                $"{closer.DistinctName} closed this thread, so it takes no replies until it is reopened.");
        }
    }
}
