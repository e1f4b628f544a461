using System.Text.Encodings.Web;
using Comments.Core;
using Comments.History;

namespace Comments.Threads;

/// <summary>Loads one page of threads, in a number of queries that does not depend on its size.</summary>
internal sealed class ListThreads(
    CommentTables tables, Commentables models, CommentAccess access, ThreadFinder finder, ThreadLoader loader, ThreadMarks marks,
    Firms firms, CardTexts texts, Authors authors, ICommentHost host, HtmlEncoder encoder)
{
    /// <summary>Null when the user may not see the item.</summary>
    public async Task<ThreadList?> RunAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        if (query.Item is { } item && !await access.MaySeeAsync(user, item, cancellationToken))
        {
            return null;
        }

        var list = await EmptyListAsync(user, query, cancellationToken);
        try
        {
            return await FillAsync(list, await finder.FindForPageAsync(user, query, cancellationToken), cancellationToken);
        }
        catch (CommentRefusedException refusal)
        {
            // The rest of the host's page, and the toolbar, are still of use.
            return list with { Refusal = refusal.Message };
        }
    }

    private async Task<ThreadList> EmptyListAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken) => new()
    {
        User = user,
        Query = query,
        LogSequence = await tables.LogHeads.Select(head => head.Sequence).SingleOrDefaultAsync(cancellationToken),
        Related = models.Find(query.Item?.Type)?.Related,
        Confidential = new(models, []),
        HasFirms = (await firms.LoadAsync(cancellationToken)).Count > 0,
        Types = query.Item is null ? await VisibleTypesAsync(user, cancellationToken) : [],
        FirmsSeeing = query.Item is { } item ? await firms.SeeingAsync(user, item, cancellationToken) : [],
        FollowsItem = query.Item is not null && user.HasInbox() && await access
            .Within(tables.Of<ItemFollow>(), user, query.Item, withRelated: false)
            .AnyAsync(follow => follow.UserId == user.Id, cancellationToken),
    };

    private async Task<ThreadList> FillAsync(ThreadList list, FilteredThreads found, CancellationToken cancellationToken)
    {
        var (user, query) = (list.User, found.Query);
        var counts = await found.CountAsync(cancellationToken);
        var (paging, ids) = query.Thread is { } only
            ? (new(counts.Of(query.Status), query.Size, query.Page), await InScopeAsync(user, query, only, cancellationToken))
            : await found.Sorted.PageAsync(query, counts.Of(query.Status), cancellationToken);

        var threads = await loader.LoadAsync(ids, user, cancellationToken);
        threads.ForEach(thread => thread.FlagNewCards(user));

        var cards = threads.SelectMany(thread => thread.Cards).ToList();
        var terms = found.Filters.Values.SelectMany(filter => filter.Terms).ToList();
        await authors.LoadHandlesAsync(cards.SelectMany(card => BodyMarkup.HandlesIn(card.MentionedHandles)), cancellationToken);
        await texts.FitPageAsync(threads, [.. terms.Select(term => term.Text)], encoder, cancellationToken);
        await marks.MarkOutdatedAsync(threads.Where(thread => thread.IsClosed), HistoryQueries.Now, cancellationToken);

        var isOneItem = query is { Item: not null, Related: false } or { Thread: not null };
        var pointsToRelated = list.Related is not null && !query.Related && (query.IsFiltered || paging.Total == 0);
        return list with
        {
            Query = query with { Page = paging.Page },
            Filters = found.Filters,
            IgnoredHandle = list.Query.Filters.ExceptBy(query.Filters.Keys, filter => filter.Key).FirstOrDefault().Value,
            Terms = terms,
            Today = found.Today,
            Threads = threads,
            Counts = counts,
            Paging = paging,
            Items = await access.DescribeAsync(threads.Select(thread => thread.Item).Where(item => item != query.Item), cancellationToken),
            FirmAccess = await FirmAccessAsync(list, threads, cancellationToken),
            People = host is ICommentDirectory
                ? ThreadPeople.Sorted(cards.SelectMany(card => card.People).OfType<string>().Select(id => authors[id]))
                : null,
            Confidential = isOneItem
                ? await marks.OfItemsAsync(threads.Select(thread => thread.Item), cancellationToken, threadsOnEach: paging.Total)
                : await marks.CountAsync(found.ListedParts, alsoAsOf: null, cancellationToken),
            RelatedCounts = pointsToRelated ? await found.CountRelatedAsync(cancellationToken) : null,
        };
    }

    private Task<List<long>> InScopeAsync(CommentUser user, ThreadQuery query, long threadId, CancellationToken cancellationToken) =>
        access.Within(tables.Comments.Where(thread => thread.Id == threadId && thread.ParentId == null), user, query.Item, query.Related)
            .Select(thread => thread.Id).ToListAsync(cancellationToken);

    /// <summary>For a thread on another item, it asks about the thread's own firm, or else about those that see the list's item.</summary>
    private async Task<ILookup<ItemKey, string>> FirmAccessAsync(
        ThreadList list, List<CommentThread> threads, CancellationToken cancellationToken)
    {
        var (own, seeingOwn) = (list.Query.Item, list.FirmsSeeing.ConvertAll(firm => firm.Key));
        var asked =
            from thread in threads
            where thread.Item != own && list.User.IsStaff()
            from firm in thread.Primary.Firm is { } shared ? [shared] : seeingOwn
            select (thread.Item, firm);
        var seeing = await firms.SeeingAsync(list.User, asked, cancellationToken);
        return seeing.Concat(seeingOwn.Select(firm => (Item: own!.Value, Firm: firm))).ToLookup(pair => pair.Item, pair => pair.Firm);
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
}
