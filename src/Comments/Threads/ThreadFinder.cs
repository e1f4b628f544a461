using Comments.Core;

namespace Comments.Threads;

/// <summary>The one way from a <see cref="ThreadQuery"/> to its threads, for pages, permalinks, exports and the API.</summary>
internal sealed class ThreadFinder(
    CommentTables tables, CommentAccess access, ThreadQueryParser parser, ICommentHost host, TimeProvider clock,
    IServiceProvider services)
{
    /// <summary>For a list whose item, if it has one, the user may see.</summary>
    public async Task<FilteredThreads> FindAsync(
        CommentUser user, ThreadQuery query, CancellationToken cancellationToken, PastState? past = null)
    {
        IQueryable<Comment> InScope(IQueryable<Comment> rows) => past?.RelatedIds is { } related
            ? access.WithinAndAmong(rows, user, query.Item!.Value, related)
            : access.Within(rows, user, query.Item, query.Related);

        var (comments, now) = (past?.Comments ?? tables.Comments, past?.Moment ?? clock.Now());
        var context = new FilterContext(user, query, comments, now, await host.DayOfAsync(now, cancellationToken), services, cancellationToken)
        {
            PastInScope = past is null ? null : InScope(comments),
        };
        OrderedDictionary<ThreadFilter, AppliedFilter> applied = [];
        foreach (var filter in parser.Filters)
        {
            if (query.ValueOf(filter) is { } value)
            {
                applied[filter] = await filter.ApplyAsync(value, context);
            }
        }

        var source = applied.Values.Select(filter => filter.Source).OfType<IQueryable<Comment>>().SingleOrDefault() ?? comments;
        var threads = applied.Values.Aggregate(source, (rows, filter) => filter.Narrow(rows)).Where(thread => thread.Status != null);
        return new(
            query,
            context.Today,
            applied,
            ofAnyStatus: () => InScope(threads),
            partsOfAnyStatus: related => access.Parts(threads, user, query.Item, related),
            totals: () => access.Within(tables.Of<ItemTotal>(), user, query.Item, query.Related),
            tables);
    }

    /// <summary>
    /// For a list on a page. An item's page has the host's address, where a handle that names nobody may be the host's own
    /// parameter, and so is ignored.
    /// </summary>
    public async Task<FilteredThreads> FindForPageAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        var found = await FindAsync(user, query, cancellationToken);
        if (query.Item is null || found.Filters.FirstOrDefault(filter => filter.Value.NamesNobody).Key is not { } ignored)
        {
            return found;
        }

        return await FindForPageAsync(user, query.Without(ignored), cancellationToken);
    }
}

/// <summary>The comments as they stood at some moment and, if the log knows them, the list's related items of that time.</summary>
internal sealed record PastState(IQueryable<Comment> Comments, DateTime Moment, IQueryable<long>? RelatedIds);
