using Comments.Core;
using Microsoft.AspNetCore.Http;

namespace Comments.Threads;

internal sealed class SearchFilter() : ThreadFilter("q", "Words or quoted phrases to search for.")
{
    public override bool MayBeHostsParameter => false;

    public override async Task<AppliedFilter> ApplyAsync(string value, FilterContext context)
    {
        var terms = await context.Get<TextSearch>().TermsAsync(context.User, value, context.CancellationToken);

        // The log never has the words: somebody may be looking for a secret, and nothing is erased from its facts.
        return new(null, $"containing “{value}”", await NarrowingAsync(terms, context)) { LogWording = "found by a search", Terms = terms };
    }

    private static async Task<Func<IQueryable<Comment>, IQueryable<Comment>>> NarrowingAsync(List<SearchTerm> terms, FilterContext context)
    {
        var (search, cancellation) = (context.Get<TextSearch>(), context.CancellationToken);
        var withItemNames = context.Query.Item is null;
        if (context.PastInScope is { } past)
        {
            var hits = await search.ScanAsync(past, terms, withItemNames, cancellation);
            return threads => threads.Where(thread => EF.Parameter(hits).Contains(thread.Id));
        }

        if (!await context.Get<Refold>().TryFinishAsync(cancellation))
        {
            throw new CommentRefusedException(
                StatusCodes.Status503ServiceUnavailable,
                "Older comments are still being prepared for searching after an upgrade. Search again in a minute.");
        }

        // In a whole tenant, counting and paging would each read all of its text again.
        if (withItemNames && await search.FindRareTermAsync(terms, cancellation) is var (rare, ids))
        {
            return threads => search.Narrow(StartingFrom(threads, ids), terms.Except([rare]), withItemNames);
        }

        return threads => search.Narrow(threads, terms, withItemNames);
    }

    // The limit cuts nothing. It has the database start from the ids, where it would otherwise walk an index of all threads.
    private static IQueryable<Comment> StartingFrom(IQueryable<Comment> comments, List<long> ids) =>
        comments.Where(comment => EF.Parameter(ids).Contains(comment.ThreadId) && comment.ParentId == null)
            .OrderBy(comment => comment.ThreadId).Take(TextSearch.MostHits);
}
