using System.Linq.Expressions;
using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Finds the threads that have every term somewhere: in a comment or, among all threads, in the item's name.
/// </summary>
internal sealed class TextSearch(CommentTables tables, Commentables models, Acquaintances acquaintances, Authors authors)
{
    public const int MaxLength = 200;

    private const int Rare = 1000;

    private const int ShortestName = 2;

    private const int MostNamesakes = 5;

    /// <summary>A card shows a mention as the name, so a word of that name must find it.</summary>
    public async Task<ThreadQuery> WithNamesFoundAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        var people = query.Terms is [] ? [] : await acquaintances.SearchAsync(user, "", cancellationToken);
        authors.Remember(people);
        var names = people.Where(person => person.Handle is not null)
            .Select(person => (Words: $" {Searching.Fold(person.Name)} ", Mention: Searching.Fold($"@{person.Handle}")))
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
    /// A search of the whole tenant for something rare reads every comment. This reads them once, and names the threads
    /// found, so that counting and paging need not do it again. For something common those two stop early anyway.
    /// </summary>
    public async Task<ThreadQuery> WithRareTermDoneAsync(ThreadQuery query, CancellationToken cancellationToken)
    {
        if (query is not { Parent: null, Terms: [var longest, ..] })
        {
            return query;
        }

        var hits = Containing(longest, query).Select(hit => hit.ThreadId).OrderBy(id => id).Take(Rare + 1);
        var found = await (OnItemsNamed(longest, query) is { } named ? hits.Concat(named.Order().Take(Rare + 1)) : hits)
            .ToListAsync(cancellationToken);
        return found.Count > Rare ? query : query with { Terms = query.Terms[1..], Among = found };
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

    private static IEnumerable<string> Spellings(string term, ThreadQuery query) => [term, .. query.Mentions?[term] ?? []];

    private IQueryable<Comment> Containing(string term, ThreadQuery query) =>
        tables.Comments.Where(CommentAccess.AnyOf(Spellings(term, query).Select(Like)));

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
