using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Finds the threads that have every term somewhere: in a comment or, among all threads, in the item's name.
/// </summary>
internal sealed class TextSearch(CommentTables tables, Commentables models)
{
    public const int MaxLength = 200;

    private const int Rare = 1000;

    public IQueryable<Comment> Narrow(IQueryable<Comment> threads, ThreadQuery query)
    {
        foreach (var term in query.Terms)
        {
            var (hits, named) = (Containing(term), OnItemsNamed(term, query));
            threads = named is null
                ? threads.Where(thread => hits.Any(hit => hit.ThreadId == thread.Id))
                : threads.Where(thread => named.Contains(thread.Id) || hits.Any(hit => hit.ThreadId == thread.Id));
        }

        return threads;
    }

    /// <summary>
    /// A search of the whole tenant for something rare reads every comment. This reads them once, and names the threads
    /// found, so that counting and paging need not do it again. For something common those two stop early anyway.
    /// </summary>
    public async Task<ThreadQuery> WithRareTermDoneAsync(ThreadQuery query, CancellationToken cancellationToken)
    {
        if (query is not { Parent: null, Terms: [var longest, ..] })
        {
            return query;
        }

        var hits = Containing(longest).Select(hit => hit.ThreadId).OrderBy(id => id).Take(Rare + 1);
        var found = await (OnItemsNamed(longest, query) is { } named ? hits.Concat(named.Order().Take(Rare + 1)) : hits)
            .ToListAsync(cancellationToken);
        return found.Count > Rare ? query : query with { Terms = query.Terms[1..], Among = found };
    }

    /// <summary>The same for comments of the past, which have no folded copy and so are searched as they are read.</summary>
    public async Task<List<long>> AmongAsync(
        IQueryable<Comment> comments, ThreadQuery query, CancellationToken cancellationToken)
    {
        Dictionary<long, HashSet<string>> lacking = [];
        var texts = comments.Select(comment => new { comment.ThreadId, comment.Body }).AsAsyncEnumerable();
        await foreach (var comment in texts.WithCancellation(cancellationToken))
        {
            lacking.TryAdd(comment.ThreadId, [.. query.Terms]);
            lacking[comment.ThreadId].RemoveWhere(Searching.Fold(comment.Body).Contains);
        }

        foreach (var term in query.Terms)
        {
            var named = OnItemsNamed(term, query) is { } ids ? await ids.ToListAsync(cancellationToken) : [];
            named.ForEach(id => lacking.GetValueOrDefault(id)?.Remove(term));
        }

        return [.. lacking.Where(thread => thread.Value.Count == 0).Select(thread => thread.Key)];
    }

    /// <summary>By LIKE, which on SQLite is quicker than the function that <c>Contains</c> becomes.</summary>
    private IQueryable<Comment> Containing(string term)
    {
        var literal = string.Concat(term.Select(letter => letter is '%' or '_' or '[' or '!' ? $"!{letter}" : $"{letter}"));
        var pattern = $"%{literal}%";
        return tables.Comments.Where(comment => EF.Functions.Like(comment.SearchText, pattern, "!"));
    }

    private IQueryable<long>? OnItemsNamed(string term, ThreadQuery query)
    {
        IQueryable<long>? all = null;
        foreach (var model in models.All.Where(_ => query.Parent is null))
        {
            if ((model.Type, model.Named(term)) is (var type, { } items))
            {
                var ids = tables.Comments
                    .Where(c => c.Status != null && c.CommentableType == type && items.Contains(c.CommentableId))
                    .Select(thread => thread.Id);
                all = all?.Concat(ids) ?? ids;
            }
        }

        return all;
    }
}
