using System.Globalization;
using System.Linq.Expressions;
using Comments.Core;

namespace Comments.Threads;

/// <summary>Finds the threads that have every term somewhere: in a comment or, if asked, in the item's name.</summary>
internal sealed class TextSearch(
    CommentTables tables, Commentables models, SearchIndex index, Acquaintances acquaintances, Authors authors)
{
    public const int MaxLength = 200;

    public const int MostHits = 1000;
    private const int ShortestName = 2;
    private const int MostNamesakes = 5;

    private IReadOnlyList<CommentPerson>? _people;

    /// <summary>A card shows a mention as the name, so a word of that name must find the mention.</summary>
    public async Task<List<SearchTerm>> TermsAsync(CommentUser user, string? typed, CancellationToken cancellationToken)
    {
        if (Searching.Terms(typed) is not [_, ..] terms)
        {
            return [];
        }

        _people ??= await acquaintances.SearchAsync(user, "", cancellationToken);
        authors.Remember(_people);
        var names = _people.Where(person => person.Handle is not null)
            .Select(person => (Words: WordsOf(Searching.Fold(person.Name)), Mention: Searching.Fold($"@{person.Handle}")))
            .ToList();
        IEnumerable<string> MentionsFor(string term) => names
            .Where(name => term.Length >= ShortestName && name.Words.Contains($" {term.TrimStart('@')} ", StringComparison.Ordinal))
            .Take(MostNamesakes).Select(name => name.Mention);
        return [.. terms.Select(term => new SearchTerm(term, [term, .. MentionsFor(term)]))];
    }

    public IQueryable<Comment> Narrow(IQueryable<Comment> threads, IEnumerable<SearchTerm> terms, bool withItemNames)
    {
        foreach (var term in terms)
        {
            var hits = tables.Comments.Where(Containing(term));
            threads = withItemNames && OnItemsNamed(term) is { } named
                ? threads.Where(thread => named.Contains(thread.Id) || hits.Any(hit => hit.ThreadId == thread.Id))
                : threads.Where(thread => hits.Any(hit => hit.ThreadId == thread.Id));
        }

        return threads;
    }

    /// <summary>
    /// One term and all of the tenant's threads that have it, if those are few. It tries the first term that the index can
    /// narrow down, or else the longest.
    /// </summary>
    public async Task<(SearchTerm Term, List<long> ThreadIds)?> FindRareTermAsync(
        List<SearchTerm> terms, CancellationToken cancellationToken)
    {
        if (terms is not [var term, ..])
        {
            return null;
        }

        var comments = tables.Comments;
        foreach (var one in terms)
        {
            if (await index.CandidatesAsync(one.Spellings, cancellationToken) is { } ids)
            {
                if (one.CommentId is { } numbered)
                {
                    ids = [.. ids, numbered];
                }

                (term, comments) = (one, tables.ForIdLookup<Comment>().Where(comment => EF.Parameter(ids).Contains(comment.Id)));
                break;
            }
        }

        var found = await comments.Where(Containing(term)).Select(hit => hit.ThreadId).Order().Take(MostHits + 1)
            .ToListAsync(cancellationToken);
        if (found.Count <= MostHits && OnItemsNamed(term) is { } named)
        {
            found.AddRange(await named.Order().Take(MostHits + 1).ToListAsync(cancellationToken));
        }

        return found.Count > MostHits ? null : (term, found);
    }

    /// <summary>For comments of the past, which have no folded copy and so are searched as they are read.</summary>
    public async Task<List<long>> ScanAsync(
        IQueryable<Comment> comments, List<SearchTerm> terms, bool withItemNames, CancellationToken cancellationToken)
    {
        Dictionary<long, HashSet<SearchTerm>> lacking = [];
        var texts = comments.Select(comment => new { comment.Id, comment.ThreadId, comment.Body, comment.Files }).AsAsyncEnumerable();
        await foreach (var comment in texts.WithCancellation(cancellationToken))
        {
            lacking.TryAdd(comment.ThreadId, [.. terms]);
            var folded = Attachment.Searchable(comment.Body, comment.Files);
            lacking[comment.ThreadId].RemoveWhere(term => term.IsIn(comment.Id, folded));
        }

        foreach (var term in terms)
        {
            if (withItemNames && OnItemsNamed(term) is { } named)
            {
                (await named.ToListAsync(cancellationToken)).ForEach(id => lacking.GetValueOrDefault(id)?.Remove(term));
            }
        }

        return [.. lacking.Where(thread => thread.Value.Count == 0).Select(thread => thread.Key)];
    }

    /// <summary>A double name is found whole, and by either half.</summary>
    private static string WordsOf(string name) => $" {name} {name.Replace('-', ' ')} ";

    private static Expression<Func<Comment, bool>> Containing(SearchTerm term)
    {
        var tests = term.Spellings.Select(Like);
        return CommentAccess.AnyOf(term.CommentId is { } id ? tests.Append(comment => comment.Id == id) : tests);
    }

    /// <summary>By LIKE, which on SQLite is quicker than the function that <c>Contains</c> becomes.</summary>
    private static Expression<Func<Comment, bool>> Like(string text)
    {
        var literal = string.Concat(text.Select(letter => letter is '%' or '_' or '[' or '!' ? $"!{letter}" : $"{letter}"));
        var pattern = $"%{literal}%";
        return comment => EF.Functions.Like(comment.SearchText, pattern, "!");
    }

    private IQueryable<long>? OnItemsNamed(SearchTerm term)
    {
        IQueryable<long>? all = null;
        foreach (var model in models.All)
        {
            if ((model.Type, model.Named(term.Text)) is (var type, { } items))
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

/// <summary>A folded word or phrase, and all that counts as a hit for it: itself, and mentions of people of that name.</summary>
internal sealed record SearchTerm(string Text, string[] Spellings)
{
    /// <summary>A term such as <c>#292</c> also finds the comment of that number.</summary>
    public long? CommentId { get; } =
        Text is ['#', .. var digits] && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;

    public bool IsIn(long commentId, string folded) => commentId == CommentId || Spellings.Any(folded.Contains);
}
