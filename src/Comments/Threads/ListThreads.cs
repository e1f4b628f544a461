using System.Text.Encodings.Web;
using Comments.Core;
using Comments.History;

namespace Comments.Threads;

/// <summary>Loads one page of threads, in a number of queries that does not depend on its size.</summary>
internal sealed class ListThreads(
    CommentTables tables, Commentables models, CommentAccess access, ThreadFinder finder, ThreadMarks marks,
    ResolveQuery resolve, Firms firms, FindPage findPage, Refold refold,
    CardTexts texts, Authors authors, IEnumerable<ISightListener> listeners,
    HtmlEncoder encoder, TimeProvider clock)
{
    /// <summary>Stands for the user among those who see an item. Any other number is a firm's place.</summary>
    private const int TheUser = -1;

    /// <summary>Null when the user may not see the parent.</summary>
    public async Task<ThreadList?> RunAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        await firms.LoadAsync(cancellationToken);
        if (await StandingAsync(user, query, cancellationToken) is not { } standing)
        {
            return null;
        }

        var isSearchWhole = query.Terms is [] || standing.IsFolded
            || await refold.TryFinishAsync(cancellationToken);
        var now = clock.Now();
        query = await resolve.ForPageAsync(user, query, now, cancellationToken);
        var (counts, paging, threads, confidential) =
            await findPage.RunAsync(user, query, standing.IsConfidential, now, cancellationToken);
        threads.ForEach(thread => thread.MarkUnread(user));
        var mentioned = threads.SelectMany(thread => thread.Cards)
            .SelectMany(card => BodyMarkup.HandlesIn(card.MentionedHandles));
        await authors.LoadHandlesAsync(mentioned, cancellationToken);
        await texts.FitPageAsync(threads, query.Terms, encoder, cancellationToken);
        await marks.MarkOutdatedAsync(threads.Where(thread => thread.IsClosed), HistoryQueries.Now, cancellationToken);

        var related = models.Find(query.Item?.Type)?.Related;
        var pointsToRelated = related is not null && !query.Related && (query.IsNarrowed || paging.Total == 0);
        return new ThreadList
        {
            User = user,
            Query = query with { Page = paging.Page },
            Threads = [.. query.Sort.Order(threads)],
            Counts = counts,
            Paging = paging,
            Items = await access.DescribeAsync(
                threads.Select(thread => thread.Item).Where(parent => parent != query.Item), cancellationToken),
            Confidential = confidential,
            Related = related,
            RelatedCounts = pointsToRelated
                ? await finder.CountRelatedAsync(user, query, now, cancellationToken)
                : null,
            Types = query.Item is null ? await VisibleTypesAsync(user, cancellationToken) : [],
            HasFirms = firms.All.Count > 0,
            Offered = standing.Offered,
            FollowsItem = standing.FollowsItem,
            IsAwaited = standing.IsAwaited,
            IsSearchWhole = isSearchWhole,
            LogSequence = standing.LogSequence ?? 0,
        };
    }

    // One query says whether the parent is visible, followed and restricted, which firms see it, and where the log and the
    // reader stand.
    private async Task<Standing?> StandingAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        var heads = tables.LogHeads;
        if (query.Item is not { } key)
        {
            return await heads.Select(head => new Standing(head.Sequence, head.FoldedBy, false, false, true, TheUser))
                .SingleOrDefaultAsync(cancellationToken) ?? new(null, null, false, false, false, TheUser);
        }

        if (models.Find(key.Type) is not { } model)
        {
            return null;
        }

        var (sequence, foldedBy) = (heads.Select(head => (long?)head.Sequence), heads.Select(head => head.FoldedBy));
        var follows = access.Within(tables.Of<ItemFollow>(), user, key, withRelated: false)
            .Where(follow => follow.UserId == user.Id);
        var waiting = listeners.Select(one => one.Waiting(user, key, query.Related)).Aggregate(Queryable.Concat);
        var (id, isPrivate) = (key.Id, model.IsPrivate);
        var readers = firms.Offered(user, key).Aggregate(model.IfVisible(user, id).Select(_ => TheUser), Queryable.Concat);
        var standing = !isPrivate && model.Restricted() is { } restricted
            ? readers.Select(reader => new Standing(
                sequence.Max(), foldedBy.Max(), follows.Any(), restricted.Any(other => other == id), waiting.Any(), reader))
            : readers.Select(
                reader => new Standing(sequence.Max(), foldedBy.Max(), follows.Any(), isPrivate, waiting.Any(), reader));
        var rows = await standing.ToListAsync(cancellationToken);
        return rows.Find(row => row.Reader == TheUser) is { } own
            ? own with { Offered = [.. firms.All.Where((_, place) => rows.Exists(row => row.Reader == place))] }
            : null;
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

    private sealed record Standing(
        long? LogSequence, int? FoldedBy, bool FollowsItem, bool IsConfidential, bool IsAwaited, int Reader)
    {
        public List<CommentFirm> Offered { get; init; } = [];

        public bool IsFolded => LogSequence is null || FoldedBy >= Searching.Version;
    }
}
