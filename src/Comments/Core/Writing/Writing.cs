namespace Comments.Core;

/// <summary>
/// The operations on comments, for as long as the tenant's lock is held. Each changes a tracked comment, logs that, and tells the
/// listeners. They take only comments that <c>LoadAsync</c> has compared with the log.
/// </summary>
internal sealed class Writing(
    CommentTables tables, LogHead head, TamperGuard guard, Intent intent, DateTime now, List<ICommentListener> listeners)
{
    /// <summary>What has been logged in the user's name.</summary>
    public List<Change> Changes { get; } = [];

    private CommentUser User => intent.User;

    public static void RequireAssignable(Comment thread)
    {
        if (thread.Status == ThreadStatus.Closed)
        {
            throw CommentRefusedException.Conflict("This thread is closed. Reopen it to change its assignee or due date.");
        }
    }

    /// <summary>Reads the comments that the change will alter or build on.</summary>
    public async Task<List<Comment>> LoadAsync(IEnumerable<long> ids)
    {
        var comments = await guard.LoadAsync(ids);
        if (guard.ChangedAccess)
        {
            throw CommentRefusedException.Conflict(
                "This thread had been changed outside the app, so nothing of yours was saved. Reload it, then try again.");
        }

        return comments;
    }

    public async Task<Comment> LoadAsync(long id) => (await LoadAsync([id])).Single();

    /// <summary>Logs a difference from the log that a feature has found in its own rows.</summary>
    public Task RecordOutsideChangeAsync(Comment comment, string found) =>
        guard.RecordAsync(comment.Id, ItemKey.Of(comment), new() { { "found", found } });

    public async Task<Comment> StartAsync(ItemKey item, string body, string? key, string? files, Sharing sharing)
    {
        var thread = Comment.Start(User, item, body, key, now, sharing);
        thread.IsNews = true;
        thread.Attach(files);
        await InsertAsync([thread]);
        thread.RecordPost(thread);
        await LogAsync(LogEvent.CommentCreated, thread);
        await LogAsync(LogEvent.CommentOpened, thread);
        if (sharing.Firm is { } firm)
        {
            await LogAsync(LogEvent.CommentShared, thread, new() { { Facts.Firm, firm.Key }, { "name", firm.Name } });
        }
        else if (sharing.AboutId is not null)
        {
            await LogAsync(LogEvent.CommentLinked, thread, new() { { Facts.Thread, LogDigest.Number(sharing.AboutId)! } });
        }

        LogFiles(thread);
        return thread;
    }

    public async Task<Comment> ReplyAsync(Comment thread, Comment to, string body, string? key, string? files)
    {
        guard.RequireCompared(thread);
        guard.RequireCompared(to);
        var reply = to.Reply(User, body, key, now);
        reply.IsNews = true;
        reply.Attach(files);
        await InsertAsync([reply]);
        thread.RecordPost(reply);
        await LogAsync(LogEvent.CommentCreated, reply);
        LogFiles(reply);
        return reply;
    }

    public Task EditAsync(Comment thread, Comment comment, string body)
    {
        comment.Edit(body, now);
        thread.RecordActivity(now);
        tables.Db.Add(CommentVersion.Of(comment));
        return LogAsync(LogEvent.CommentEdited, comment);
    }

    /// <summary>Closes or reopens. Repeating either changes nothing and logs nothing.</summary>
    public async Task SetStatusAsync(Comment thread, ThreadStatus status)
    {
        User.RequireMayChangeStatus(thread);
        if (thread.Status != status)
        {
            guard.RequireProven(thread, nameof(Comment.Body));
            thread.SetStatus(status, User, now);
            await LogAsync(status.ChangeTo(), thread);
        }
    }

    /// <summary>Sets an open thread's assignee and due date. Setting the same again logs nothing.</summary>
    public async Task AssignAsync(Comment thread, Author? assignee, DateOnly? dueOn)
    {
        if ((thread.AssigneeId, thread.DueOn) == (assignee?.Id, dueOn))
        {
            return;
        }

        User.RequireMayAssign(thread);
        RequireAssignable(thread);
        guard.RequireProven(thread, nameof(Comment.AssigneeId));
        var former = thread.AssigneeId;
        thread.Assign(assignee?.Id, dueOn, User, now);
        await LogAsync(LogEvent.CommentAssigned, thread, new() { { "handle", assignee?.Handle ?? "" } }, former);
    }

    /// <summary>Adds comments that were written elsewhere, whose parents are saved, and logs each as imported.</summary>
    public async Task ImportAsync(IReadOnlyCollection<Comment> comments)
    {
        await InsertAsync(comments);
        foreach (var comment in comments)
        {
            await LogAsync(LogEvent.CommentImported, comment);
        }
    }

    /// <summary>Closes a thread that has been imported, as it was closed elsewhere.</summary>
    public Task ImportClosingAsync(Comment thread, string closerId, DateTime closedAt)
    {
        guard.RequireProven(thread, nameof(Comment.Body));
        thread.SetStatus(ThreadStatus.Closed, User with { Id = closerId }, closedAt);
        return LogAsync(LogEvent.CommentImported, thread);
    }

    /// <summary>Erases every text that a comment has had.</summary>
    /// <param name="comment">The comment.</param>
    /// <param name="reason">Why, on one line.</param>
    /// <param name="vouched">A fact for each entry that has covered one of those texts.</param>
    public async Task RedactAsync(Comment comment, string reason, List<(string, string)> vouched)
    {
        // As many as the log's export has cells for. A comment with more entries gets several.
        const int PerEntry = 1000;
        comment.Redact(reason, now);
        await tables.Versions.Where(version => version.CommentId == comment.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(version => version.Body, ""));
        foreach (var some in vouched.Chunk(PerEntry).DefaultIfEmpty([]))
        {
            await LogAsync(LogEvent.CommentRedacted, comment, [(Facts.Reason, reason), .. some]);
        }
    }

    // Saved at once, because a log entry's digest covers the id that the database gives.
    private async Task InsertAsync(IReadOnlyCollection<Comment> comments)
    {
        tables.Db.AddRange(comments);
        await tables.SaveAsync();
        foreach (var comment in comments)
        {
            guard.MarkCreated(comment);
            comment.ThreadId = comment.ParentId is null ? comment.Id : comment.ThreadId;
            tables.Db.Add(CommentVersion.Of(comment));
        }
    }

    // The listeners are not told, as they have just been told of the comment itself.
    private void LogFiles(Comment comment)
    {
        if (comment.Files is { } files)
        {
            tables.Db.AddRange(
                CommentVersion.OfFiles(comment, files), head.Append(LogEvent.CommentAttached, comment, User, now));
        }
    }

    private async Task LogAsync(string what, Comment comment, Facts? facts = null, string? formerAssigneeId = null)
    {
        guard.RequireCompared(comment);
        var entry = tables.Db.Add(head.Append(what, comment, User, now, facts)).Entity;
        var change = new Change(entry, comment) { FormerAssigneeId = formerAssigneeId };
        Changes.Add(change);
        foreach (var listener in listeners)
        {
            await listener.LoggedAsync(intent, change);
        }
    }
}
