using Comments.Core;

namespace Comments.Threads;

/// <summary>Counts a list's threads and reads those of one page, in the cheapest way that suits the list.</summary>
internal sealed class FindPage(
    CommentTables tables, Commentables models, ThreadFinder finder, FewThreads few, UsualList usual, ThreadMarks marks)
{
    /// <summary>For a list whose item, if it has one, the user may see.</summary>
    public async Task<FoundPage> RunAsync(
        CommentUser user, ThreadQuery query, bool isItemConfidential, DateTime now, CancellationToken cancellationToken)
    {
        var page = UsualList.Is(query, user)
            ? await UsualAsync(user, query, cancellationToken)
            : await AnyAsync(user, query, now, cancellationToken);
        return isItemConfidential && query is { Item: { } item, Related: false }
            ? page with { Confidential = new(models, new() { [item] = page.Paging.Total }) }
            : page;
    }

    private async Task<FoundPage> UsualAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        var counts = await usual.CountAsync(query.Item!.Value, cancellationToken);
        var paging = counts.PagingFor(query);
        var threads = paging.Total == 0 ? [] : await finder.LoadAsync(usual.Cards(user, query, paging), cancellationToken);
        return new(counts, paging, threads, new(models, []));
    }

    private async Task<FoundPage> AnyAsync(CommentUser user, ThreadQuery query, DateTime now, CancellationToken cancellationToken)
    {
        // First, since naming the threads takes the Unread filter out of the query.
        var most = MostCounted(query);
        query = await few.NameAsync(user, query, cancellationToken);
        var (listed, byType) = (finder.OfAnyStatus(tables.Comments, user, query, now), finder.ByType(user, query, now));
        var named = query.Among is null ? null : await NamedThreads.ReadAsync(query.Sort.Order(listed), cancellationToken);
        var counts = named is not null ? named.Counts with { Most = most ?? int.MaxValue }
            : most is not null ? await ThreadFinder.CountUpToAsync(listed, most.Value, cancellationToken)
            : await ThreadFinder.CountAsync(byType, cancellationToken);
        var paging = counts.PagingFor(query);
        if (paging.Total == 0 && query.Thread is null)
        {
            return new(counts, paging, [], new(models, []));
        }

        IQueryable<Comment> CommentsAmong(IReadOnlyList<long> ids, ThreadQuery within) =>
            finder.CommentsOfPage(finder.OfAnyStatus(tables.Comments, user, within with { Among = ids }, now));
        var shown = ThreadFinder.WithStatus(listed, query.Status);
        var comments = query switch
        {
            { Thread: { } only } => CommentsAmong([only], query.Widened),
            _ when named is not null => CommentsAmong(named.OnPage(query.Status, paging), query),
            { Size: null } => finder.CommentsOf(shown),
            _ => finder.CommentsOfPage(paging.Cut(query.Sort.Order(shown))),
        };
        var threads = await finder.LoadAsync(comments, user, cancellationToken);
        if (query is { Item: not null, Related: false })
        {
            return new(counts, paging, threads, new(models, []));
        }

        var ofStatus = query.Status is { } status ? byType.Select(part => part.Where(thread => thread.Status == status)) : byType;
        return new(counts, paging, threads, paging.IsCapped || query.Thread is not null
            ? await marks.OfItemsAsync(threads.Select(thread => thread.Item), cancellationToken)
            : await marks.CountAsync(ofStatus, alsoAsOf: null, cancellationToken));
    }

    /// <summary>
    /// Counting a whole tenant's unread threads takes a look at what the reader has seen of each, so it stops at the first
    /// thousand past the page. That holds however they are counted, or the page would tell of threads that are hidden.
    /// </summary>
    private static int? MostCounted(ThreadQuery query) => query is { Item: null, Unread: true, Size: { } size }
        ? (int)Math.Min((((long)query.Page * size / 1000) + 1) * 1000, int.MaxValue / 2)
        : null;
}

internal sealed record FoundPage(StatusCounts Counts, Paging Paging, List<CommentThread> Threads, Confidential Confidential);
