using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Turns a <see cref="ThreadQuery"/> into SQL, for the screen, for permalinks and for exports alike. The comments are
/// a parameter because an export can also ask about the past.
/// </summary>
internal sealed class ThreadFinder(
    CommentTables tables, CommentAccess access, Authors authors, Firms firms, TextSearch search,
    IEnumerable<IThreadFilter> filters)
{
    /// <summary>The primaries in the query's scope that pass every filter but the status.</summary>
    public IQueryable<Comment> OfAnyStatus(
        IQueryable<Comment> comments, CommentUser user, ThreadQuery query, DateTime now) =>
        access.Within(Narrow(comments, user, query, now), user, query.Item, query.Related);

    /// <summary>The same for an item and some others, of the type that is related to it.</summary>
    public IQueryable<Comment> OfAnyStatus(
        IQueryable<Comment> comments, CommentUser user, ThreadQuery query, DateTime now, IQueryable<long> related) =>
        access.WithinAndAmong(Narrow(comments, user, query, now), user, query.Item!.Value, related);

    /// <summary>
    /// Today's primaries that pass every filter but the status, in parts of one type each, which the database can count with
    /// neither a scan nor a sort.
    /// </summary>
    public List<Part<Comment>> ByType(CommentUser user, ThreadQuery query, DateTime now) =>
        access.Parts(Narrow(tables.Comments, user, query, now), user, query.Item, query.Related);

    /// <summary>Counts those of the related items alone, for an item that has such.</summary>
    public Task<StatusCounts> CountRelatedAsync(
        CommentUser user, ThreadQuery query, DateTime now, CancellationToken cancellationToken) =>
        CountAsync(ByType(user, query with { Related = true }, now).Skip(1), cancellationToken);

    /// <summary>Counts some threads by status, and stops for each once it has passed a number.</summary>
    public static async Task<StatusCounts> CountUpToAsync(IQueryable<Comment> threads, int most, CancellationToken cancellationToken)
    {
        var counts = await Enum.GetValues<ThreadStatus>()
            .Select(status => ThreadSort.Newest.Order(WithStatus(threads, status)).Take(most + 1).Select(thread => thread.Status))
            .Aggregate(Queryable.Concat)
            .GroupBy(status => status, (status, same) => new { Status = status, Count = same.Count() })
            .ToDictionaryAsync(one => one.Status!.Value, one => one.Count, cancellationToken);
        return new(counts.GetValueOrDefault(ThreadStatus.Open), counts.GetValueOrDefault(ThreadStatus.Closed)) { Most = most };
    }

    public static async Task<StatusCounts> CountAsync(IEnumerable<Part<Comment>> parts, CancellationToken cancellationToken)
    {
        var counts = await parts
            .Select(part => part.Rows.GroupBy(thread => thread.CommentableType).Select(group => new
            {
                All = group.Count(),
                Open = group.Count(thread => thread.Status == ThreadStatus.Open),
            }))
            .Aggregate(Queryable.Concat)
            .ToListAsync(cancellationToken);
        return new StatusCounts(counts.Sum(count => count.Open), counts.Sum(count => count.All - count.Open));
    }

    public static IQueryable<Comment> WithStatus(IQueryable<Comment> threads, ThreadStatus? status) =>
        status is { } wanted ? threads.Where(thread => thread.Status == wanted) : threads;

    public static IQueryable<Comment> WithoutTypes(IQueryable<Comment> threads, List<string> types) =>
        types is [] ? threads : threads.Where(thread => !EF.Constant(types).Contains(thread.CommentableType));

    public IQueryable<Comment> CommentsOf(IQueryable<Comment> threads) =>
        tables.Comments.Where(comment => threads.Select(thread => thread.Id).Contains(comment.ThreadId));

    /// <summary>
    /// By a join, since EF writes a subquery's limits into the SQL, and so would compile a query for each page number.
    /// Without a limit, SQLite would take this join from its wrong end.
    /// </summary>
    public IQueryable<Comment> CommentsOfPage(IQueryable<Comment> threads) =>
        threads.Select(thread => thread.Id).Join(tables.Comments, id => id, comment => comment.ThreadId, (_, comment) => comment);

    /// <summary>Loads whole threads, in no order, and the people named in them: two queries. Long texts are cut.</summary>
    public Task<List<CommentThread>> LoadAsync(
        IQueryable<Comment> commentsOfThreads, CommentUser user, CancellationToken cancellationToken) =>
        LoadAsync(CardQuery.Of(commentsOfThreads, tables, user).AsAsyncEnumerable(), cancellationToken);

    public async Task<List<CommentThread>> LoadAsync(IAsyncEnumerable<Card> query, CancellationToken cancellationToken)
    {
        var cards = await CardTexts.ReadAsync(query, cancellationToken);
        await authors.LoadAsync(cards.SelectMany(card => card.People), cancellationToken);
        await firms.LoadAsync(cancellationToken);
        return CommentThread.Arrange(cards);
    }

    private IQueryable<Comment> Narrow(IQueryable<Comment> comments, CommentUser user, ThreadQuery query, DateTime now)
    {
        var named = query.Among is { } ids ? Named(comments, ids) : comments;
        var threads = named.Where(comment => comment.Status != null);
        var userId = user.Id;
        if (query.Type is { } type)
        {
            threads = threads.Where(thread => thread.CommentableType == type);
        }

        if (query.Mine)
        {
            threads = threads.Where(thread => thread.CreatedBy == userId);
        }

        if (query.Unanswered)
        {
            threads = threads.Where(thread =>
                !comments.Any(reply => reply.ThreadId == thread.Id && reply.Id != thread.Id));
        }

        if (query.Quiet)
        {
            var since = now.AddDays(-ThreadQuery.QuietDays);
            threads = threads.Where(thread => thread.LastActivityAt <= since);
        }

        if (query is { Author: not null, Found.AuthorId: var authorId })
        {
            threads = threads.Where(thread => thread.CreatedBy == authorId);
        }

        threads = NarrowByOwner(threads, query);
        if (query.Found.Branch is var (branchType, _, _, items))
        {
            threads = threads.Where(
                thread => thread.CommentableType == branchType && EF.Parameter(items).Contains(thread.CommentableId));
        }
        else if (query.Branch is not null)
        {
            threads = threads.Where(_ => false);
        }

        threads = search.Narrow(query.Unread ? MarkSeen.Unread(tables, threads, user) : threads, query);

        return filters.Aggregate(threads, (narrowed, filter) => filter.Narrow(narrowed, user, query));
    }

    // The limit cuts nothing. It has the database start from the ids, where it would otherwise walk an index of all threads.
    private static IQueryable<Comment> Named(IQueryable<Comment> comments, IReadOnlyList<long> ids) =>
        comments.Where(comment => EF.Parameter(ids).Contains(comment.ThreadId) && comment.ParentId == null)
            .OrderBy(comment => comment.ThreadId).Take(ids.Count);

    private static IQueryable<Comment> NarrowByOwner(IQueryable<Comment> threads, ThreadQuery query)
    {
        var (assigneeId, today, stranded) = (query.Found.AssigneeId, query.Found.Today, query.Found.StrandedIds);
        threads = query.Assignee switch
        {
            null => threads,
            ThreadQuery.Nobody => threads.Where(thread => thread.AssigneeId == null),
            _ when assigneeId is null => threads.Where(_ => false),
            // With a test for null beside it, PostgreSQL would expect a fiftieth of the threads, and plan for that.
            _ => threads.Where(thread => thread.AssigneeId == assigneeId),
        };
        threads = query.Overdue ? threads.Where(thread => thread.Status == ThreadStatus.Open && thread.DueOn < today) : threads;
        return query.Stranded ? threads.Where(thread => EF.Parameter(stranded).Contains(thread.Id)) : threads;
    }
}
