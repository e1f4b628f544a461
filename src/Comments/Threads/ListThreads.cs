using System.Text.Encodings.Web;
using Comments.Core;
using Comments.History;

namespace Comments.Threads;

/// <summary>Loads one page of threads, in a number of queries that does not depend on its size.</summary>
internal sealed class ListThreads(
    CommentTables tables, Commentables models, CommentAccess access, ThreadFinder finder, ThreadMarks marks,
    CardTexts texts, HtmlEncoder encoder, TimeProvider clock)
{
    /// <summary>Null when the user may not see the parent.</summary>
    public async Task<ThreadList?> RunAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        if (await StandingAsync(user, query.Parent, cancellationToken) is not { } standing)
        {
            return null;
        }

        var (sought, now) = (await finder.WithRareSearchDoneAsync(query, cancellationToken), clock.Now());
        var counts = await finder.CountAsync(user, sought, now, cancellationToken);
        var paging = new Paging(counts.Of(query.Status), query.Size, query.Page);
        var shown = query.Thread is { } only
            ? finder.OfAnyStatus(tables.Comments, user, query.Widened with { Among = [only] }, now)
            : ThreadFinder.WithStatus(finder.OfAnyStatus(tables.Comments, user, sought, now), query.Status);
        var confidential = query is { Parent: not null, Related: false } || (paging.Total == 0 && query.Thread is null)
            ? new(models, standing.IsConfidential ? new() { [query.Parent!.Value] = paging.Total } : [])
            : await marks.CountAsync(shown, query, alsoAsOf: null, cancellationToken);
        if (query is { Thread: null, Size: not null })
        {
            shown = paging.Cut(query.Sort.Order(shown));
        }

        var ids = shown.Select(thread => thread.Id);
        var threads = paging.Total == 0 && query.Thread is null
            ? []
            : await finder.LoadAsync(
                tables.Comments.Where(comment => ids.Contains(comment.ThreadId)), user, cancellationToken);
        await texts.FitPageAsync(threads, query.Search, encoder, cancellationToken);
        await marks.MarkOutdatedAsync(threads.Where(thread => thread.IsClosed), HistoryQueries.Now, cancellationToken);

        var related = models.Find(query.Parent?.Type)?.Related;
        var mayPointToRelated = related is not null && !query.Related && !query.IsNarrowed && counts.Of(null) == 0;
        return new ThreadList
        {
            User = user,
            Query = query with { Page = paging.Page },
            Threads = [.. query.Sort.Order(threads)],
            Counts = counts,
            Paging = paging,
            Parents = await access.DescribeAsync(
                threads.Select(thread => thread.Parent).Where(parent => parent != query.Parent), cancellationToken),
            Confidential = confidential,
            Related = related,
            RelatedCounts = mayPointToRelated
                ? await finder.CountAsync(user, query with { Related = true }, now, cancellationToken)
                : null,
            Types = query.Parent is null ? await VisibleTypesAsync(user, cancellationToken) : [],
            FollowsParent = standing.FollowsParent,
            LogSequence = standing.LogSequence ?? 0,
        };
    }

    // One query says whether the parent is visible, followed and restricted, and where the log stands.
    private async Task<Standing?> StandingAsync(CommentUser user, ParentKey? parent, CancellationToken cancellationToken)
    {
        var sequence = tables.LogHeads.Select(head => (long?)head.Sequence);
        if (parent is not { } key)
        {
            return new Standing(await sequence.SingleOrDefaultAsync(cancellationToken), false, false);
        }

        var follows = access.Within(tables.Of<ParentFollow>(), user, key, withRelated: false)
            .Where(follow => follow.UserId == user.Id);
        if (models.Find(key.Type) is not { } model)
        {
            return null;
        }

        var (visible, id, isPrivate) = (model.IfVisible(user, key.Id), key.Id, model.IsPrivate);
        var standing = !isPrivate && model.Restricted() is { } restricted
            ? visible.Select(_ => new Standing(sequence.Max(), follows.Any(), restricted.Any(other => other == id)))
            : visible.Select(_ => new Standing(sequence.Max(), follows.Any(), isPrivate));
        return await standing.FirstOrDefaultAsync(cancellationToken);
    }

    private async Task<List<string>> VisibleTypesAsync(CommentUser user, CancellationToken cancellationToken)
    {
        List<string> types = [];
        foreach (var model in models.All)
        {
            if (await model.AnyVisibleAsync(user, cancellationToken))
            {
                types.Add(model.Type);
            }
        }

        return types;
    }

    private sealed record Standing(long? LogSequence, bool FollowsParent, bool IsConfidential);
}
