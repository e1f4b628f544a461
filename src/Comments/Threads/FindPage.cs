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
        var (counts, paging, threads, shown) = UsualList.Is(query, user)
            ? await UsualAsync(user, query, cancellationToken)
            : await AnyAsync(user, query, now, cancellationToken);
        var confidential = paging.HasMore
            ? await marks.OfItemsAsync(threads.Select(thread => thread.Parent), cancellationToken)
            : shown is null || query is { Parent: not null, Related: false }
            ? new(models, isItemConfidential ? new() { [query.Parent!.Value] = paging.Total } : [])
            : await marks.CountAsync(shown, query, alsoAsOf: null, cancellationToken);
        return new(counts, paging, threads, confidential);
    }

    private async Task<Read> UsualAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        var counts = await usual.CountAsync(query.Parent!.Value, cancellationToken);
        var paging = counts.PagingFor(query);
        var threads = paging.Total == 0 ? [] : await finder.LoadAsync(usual.Cards(user, query, paging), cancellationToken);
        return new(counts, paging, threads, Shown: null);
    }

    private async Task<Read> AnyAsync(CommentUser user, ThreadQuery query, DateTime now, CancellationToken cancellationToken)
    {
        var sought = await few.NameAsync(user, query, cancellationToken);
        var listed = finder.OfAnyStatus(tables.Comments, user, sought, now);

        // Each thread that is counted as unread costs a look at what the reader has seen of it.
        var counts = sought is { Parent: null, Unread: true, Among: null, Thread: null, Size: { } size }
            ? await ThreadFinder.CountUpToAsync(listed, NextThousand((long)query.Page * size), cancellationToken)
            : await finder.CountAsync(user, sought, now, cancellationToken);
        var paging = counts.PagingFor(query);
        if (paging.Total == 0 && query.Thread is null)
        {
            return new(counts, paging, [], Shown: null);
        }

        var shown = query.Thread is { } only
            ? finder.OfAnyStatus(tables.Comments, user, query.Widened with { Among = [only] }, now)
            : ThreadFinder.WithStatus(listed, query.Status);
        var onPage = query is { Thread: null, Size: not null } ? paging.Cut(query.Sort.Order(shown)) : shown;
        return new(counts, paging, await finder.LoadAsync(finder.CommentsOf(onPage), user, cancellationToken), shown);
    }

    // Never under FewThreads.Most, or whether a count is cut short would depend on threads that the reader cannot see.
    private static int NextThousand(long lastOnPage) =>
        (int)Math.Min(((lastOnPage / FewThreads.Most) + 1) * FewThreads.Most, int.MaxValue / 2);

    /// <summary>With a query of the threads on all pages, unless the list is empty or the usual one.</summary>
    private sealed record Read(StatusCounts Counts, Paging Paging, List<CommentThread> Threads, IQueryable<Comment>? Shown);
}

internal sealed record FoundPage(StatusCounts Counts, Paging Paging, List<CommentThread> Threads, Confidential Confidential);
