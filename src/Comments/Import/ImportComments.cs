using Comments.Core;

namespace Comments.Import;

/// <summary>Brings one item's comments in from another system, all or none.</summary>
internal sealed class ImportComments(CommentTables tables, CommentAccess access, CommentWriter writer, TimeProvider clock)
{
    /// <summary>Returns each comment's id by its source id.</summary>
    public async Task<IReadOnlyDictionary<string, long>> RunAsync(
        CommentUser user, ItemKey item, IEnumerable<ImportedComment> comments, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, item, cancellationToken);
        if (!user.IsModerator)
        {
            throw CommentRefusedException.Forbidden("Only a moderator can import comments.");
        }

        var now = clock.Now();
        var given = comments.Select(comment => ValidatedImport.Check(comment, item, now)).ToList();
        if (given.GroupBy(old => old.Key).FirstOrDefault(same => same.Count() > 1) is { } duplicates)
        {
            throw CommentRefusedException.Invalid(
                ValidatedImport.ErrorMessage(duplicates.First().Source, "Its source id comes twice."));
        }

        return await writer.RunAsync(
            new Intent(user, item, LogEvent.CommentImported),
            async writing =>
            {
                var byKey = await EarlierImportsAsync(user, item, given);
                foreach (var level in GroupByDepth(given, byKey))
                {
                    await AddAsync(writing, user, item, level, byKey);
                }

                await CloseAsync(writing, given, byKey);
                return given.ToDictionary(old => old.Source.SourceId, old => byKey[old.Key].Id);
            },
            cancellationToken);
    }

    /// <summary>The new comments by depth, so that parents are saved before their replies. Each level is oldest first.</summary>
    private static List<List<ValidatedImport>> GroupByDepth(List<ValidatedImport> given, Dictionary<string, Comment> earlier)
    {
        var fresh = given.Where(old => !earlier.ContainsKey(old.Key)).OrderBy(old => old.Source.CreatedAt).ToList();
        var repliesByParent = fresh.ToLookup(old => old.ReplyToKey);
        List<List<ValidatedImport>> levels = [];
        var level = fresh.FindAll(old => old.ReplyToKey is null || earlier.ContainsKey(old.ReplyToKey));
        for (; level.Count > 0; level = [.. level.SelectMany(old => repliesByParent[old.Key])])
        {
            levels.Add(level);
        }

        return fresh.Except(levels.SelectMany(each => each)).FirstOrDefault() is { Source: var orphan }
            ? throw CommentRefusedException.Invalid(ValidatedImport.ErrorMessage(
                orphan, $"It answers \"{orphan.ReplyTo}\", which leads to no thread that is imported on this item."))
            : levels;
    }

    private async Task<Dictionary<string, Comment>> EarlierImportsAsync(
        CommentUser user, ItemKey item, List<ValidatedImport> given)
    {
        var threads = access.Within(tables.Comments, user, item, withRelated: false)
            .Where(comment => comment.Status != null)
            .Select(thread => thread.Id);
        var imported = await tables.Comments
            .Where(comment => threads.Contains(comment.ThreadId)
                && comment.IdempotencyKey!.StartsWith(ValidatedImport.KeyPrefix))
            .Join(
                tables.Versions.Where(version => version.Version == 1),
                comment => comment.Id,
                version => version.CommentId,
                (comment, version) => new { Comment = comment, FirstText = version.Body })
            .AsNoTracking()
            .ToDictionaryAsync(row => row.Comment.IdempotencyKey!);
        var changed = given.Find(old => imported.TryGetValue(old.Key, out var row)
            // An erased text cannot be compared.
            && (row.Comment.RedactedAt is null ? row.FirstText : old.Body, row.Comment.CreatedBy, row.Comment.CreatedAt, row.Comment.ParentId)
                != (old.Body, old.Source.AuthorId, old.Source.CreatedAt.ToStored(),
                    old.ReplyToKey is null ? null : imported.GetValueOrDefault(old.ReplyToKey)?.Comment.Id ?? 0));
        return changed is null
            ? imported.ToDictionary(pair => pair.Key, pair => pair.Value.Comment)
            : throw CommentRefusedException.Conflict(
                ValidatedImport.ErrorMessage(
                    changed.Source, "It was imported before, with another text, author, date or parent."));
    }

    // Also a thread from an earlier import, unless it has been closed or reopened here since.
    private async Task CloseAsync(Writing writing, List<ValidatedImport> given, Dictionary<string, Comment> byKey)
    {
        var closed = given.Where(old => old.Source.ClosedAt is not null)
            .ToDictionary(old => byKey[old.Key].Id, old => old.Source);
        var ids = closed.Keys.ToList();
        var untouched = tables.ForIdLookup<Comment>().Where(thread => EF.Parameter(ids).Contains(thread.Id)
            && !tables.Log.Any(entry => entry.CommentId == thread.Id && entry.PreviousStatus != null));
        var threads = await writing.LoadAsync(await untouched.Select(thread => thread.Id).ToListAsync());
        foreach (var thread in threads.OrderBy(thread => thread.Id))
        {
            var source = closed[thread.Id];
            await writing.ImportClosingAsync(
                thread, source.ClosedBy ?? source.AuthorId, source.ClosedAt!.Value.ToStored());
        }
    }

    private async Task AddAsync(
        Writing writing, CommentUser user, ItemKey item, List<ValidatedImport> level, Dictionary<string, Comment> byKey)
    {
        var parents = level.Select(old => old.ReplyToKey).OfType<string>().Select(key => byKey[key]);
        var threads = await writing.LoadAsync(parents.SelectMany(parent => new[] { parent.Id, parent.ThreadId }));
        foreach (var old in level)
        {
            var (author, at) = (user with { Id = old.Source.AuthorId }, old.Source.CreatedAt.ToStored());
            byKey[old.Key] = old.ReplyToKey is null
                ? Comment.Start(author, item, old.Body, old.Key, at)
                : byKey[old.ReplyToKey].Reply(author, old.Body, old.Key, at);
        }

        var added = level.ConvertAll(old => byKey[old.Key]);
        var replies = added.Where(comment => comment.ParentId is not null).ToLookup(reply => reply.ThreadId);
        foreach (var thread in threads.Where(thread => replies.Contains(thread.Id)))
        {
            thread.RecordActivity(replies[thread.Id].Max(reply => reply.CreatedAt));
        }

        await writing.ImportAsync(added);
        // Each save looks through all that is tracked, so a deep thread would take quadratic time.
        await tables.SaveAsync();
        tables.Untrack(except: typeof(LogHead));
    }
}
