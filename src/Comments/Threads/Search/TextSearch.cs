using System.Linq.Expressions;
using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Finds the threads that have every term somewhere: in a comment or, among all threads, in the item's name.
/// </summary>
internal sealed class TextSearch(
    CommentTables tables, Commentables models, SearchIndex index, Acquaintances acquaintances, Authors authors)
{
    public const int MaxLength = 200;

    private const int MostHits = 1000;

    private const int ShortestName = 2;

    private const int MostNamesakes = 5;

    /// <summary>A card shows a mention as the name, so a word of that name must find it.</summary>
    public async Task<ThreadQuery> WithNamesFoundAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        var people = query.Terms is [] ? [] : await acquaintances.SearchAsync(user, "", cancellationToken);
        authors.Remember(people);
        var names = people.Where(person => person.Handle is not null)
            .Select(person => (Words: WordsOf(Searching.Fold(person.Name)), Mention: Searching.Fold($"@{person.Handle}")))
            .ToList();
        var found = query.Terms.Where(term => term.Length >= ShortestName).SelectMany(term => names
            .Where(name => name.Words.Contains($" {term.TrimStart('@')} ", StringComparison.Ordinal))
            .Take(MostNamesakes).Select(name => (term, name.Mention)));
        return query with { Mentions = found.ToLookup(one => one.term, one => one.Mention) };
    }

    /// <summary>Whether a comment's folded text has a term, or a mention that stands for it.</summary>
    public static bool Has(string folded, string term, ThreadQuery query) => Spellings(term, query).Any(folded.Contains);

    public IQueryable<Comment> Narrow(IQueryable<Comment> threads, ThreadQuery query)
    {
        foreach (var term in query.Terms)
        {
            var (hits, named) = (Containing(term, query), OnItemsNamed(term, query));
            threads = named is null
                ? threads.Where(thread => hits.Any(hit => hit.ThreadId == thread.Id))
                : threads.Where(thread => named.Contains(thread.Id) || hits.Any(hit => hit.ThreadId == thread.Id));
        }

        return threads;
    }

    /// <summary>
    /// Replaces one term by the threads that have it, if those are few: the first that the index can, or the longest.
    /// </summary>
    public async Task<ThreadQuery> WithRareTermDoneAsync(ThreadQuery query, CancellationToken cancellationToken)
    {
        if (query.Terms is not [var term, ..])
        {
            return query;
        }

        var comments = Containing(term, query);
        foreach (var one in query.Terms)
        {
            if (await index.CandidatesAsync(Spellings(one, query), cancellationToken) is { } ids)
            {
                var candidates = tables.ToLookUp<Comment>().Where(comment => EF.Parameter(ids).Contains(comment.Id));
                (term, comments) = (one, candidates.Where(Has(one, query)));
                break;
            }
        }

        var hits = comments.Select(hit => hit.ThreadId).Order().Take(MostHits + 1);
        var found = await hits.ToListAsync(cancellationToken);
        if (found.Count <= MostHits && OnItemsNamed(term, query) is { } named)
        {
            found.AddRange(await named.Order().Take(MostHits + 1).ToListAsync(cancellationToken));
        }

        return found.Count > MostHits ? query : query with { Terms = [.. query.Terms.Except([term])], Among = found };
    }

    /// <summary>The same for comments of the past, which have no folded copy and so are searched as they are read.</summary>
    public async Task<List<long>> AmongAsync(
        IQueryable<Comment> comments, ThreadQuery query, CancellationToken cancellationToken)
    {
        Dictionary<long, HashSet<string>> lacking = [];
        var texts = comments.Select(comment => new { comment.ThreadId, comment.Body, comment.Files }).AsAsyncEnumerable();
        await foreach (var comment in texts.WithCancellation(cancellationToken))
        {
            lacking.TryAdd(comment.ThreadId, [.. query.Terms]);
            var folded = Attachment.Searchable(comment.Body, comment.Files);
            lacking[comment.ThreadId].RemoveWhere(term => Has(folded, term, query));
        }

        foreach (var term in query.Terms)
        {
            var named = OnItemsNamed(term, query) is { } ids ? await ids.ToListAsync(cancellationToken) : [];
            named.ForEach(id => lacking.GetValueOrDefault(id)?.Remove(term));
        }

        return [.. lacking.Where(thread => thread.Value.Count == 0).Select(thread => thread.Key)];
    }

    /// <summary>A double name is found whole, and by either half.</summary>
    private static string WordsOf(string name) => $" {name} {name.Replace('-', ' ')} ";

    private static IEnumerable<string> Spellings(string term, ThreadQuery query) => [term, .. query.Mentions?[term] ?? []];

    private IQueryable<Comment> Containing(string term, ThreadQuery query) =>
        tables.Comments.Where(Has(term, query));

    private static Expression<Func<Comment, bool>> Has(string term, ThreadQuery query) =>
        CommentAccess.AnyOf(Spellings(term, query).Select(Like));

    /// <summary>By LIKE, which on SQLite is quicker than the function that <c>Contains</c> becomes.</summary>
    private static Expression<Func<Comment, bool>> Like(string term)
    {
        var literal = string.Concat(term.Select(letter => letter is '%' or '_' or '[' or '!' ? $"!{letter}" : $"{letter}"));
        var pattern = $"%{literal}%";
        return comment => EF.Functions.Like(comment.SearchText, pattern, "!");
    }

    private IQueryable<long>? OnItemsNamed(string term, ThreadQuery query)
    {
        IQueryable<long>? all = null;
        foreach (var model in models.All.Where(_ => query.Item is null))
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
