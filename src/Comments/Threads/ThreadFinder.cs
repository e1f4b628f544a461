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
        access.Within(Narrow(comments, user, query, now), user, query.Parent, query.Related);

    /// <summary>The same for an item and some others, of the type that is related to it.</summary>
    public IQueryable<Comment> OfAnyStatus(
        IQueryable<Comment> comments, CommentUser user, ThreadQuery query, DateTime now, IQueryable<long> related) =>
        access.WithinAndAmong(Narrow(comments, user, query, now), user, query.Parent!.Value, related);

    /// <summary>Counts those, by status. With one type at a time the database needs neither a scan nor a sort.</summary>
    public Task<StatusCounts> CountAsync(
        CommentUser user, ThreadQuery query, DateTime now, CancellationToken cancellationToken) =>
        CountAsync(access.Parts(Narrow(tables.Comments, user, query, now), user, query.Parent, query.Related), cancellationToken);

    /// <summary>Counts those of the related items alone, for an item that has such.</summary>
    public Task<StatusCounts> CountRelatedAsync(
        CommentUser user, ThreadQuery query, DateTime now, CancellationToken cancellationToken) =>
        CountAsync(
            access.Parts(Narrow(tables.Comments, user, query, now), user, query.Parent, withRelated: true).Skip(1),
            cancellationToken);

    private static async Task<StatusCounts> CountAsync(
        IEnumerable<IQueryable<Comment>> parts, CancellationToken cancellationToken)
    {
        var counts = await parts
            .Select(part => part.GroupBy(thread => thread.CommentableType).Select(group => new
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

    // The limit cuts nothing. It has the database start from the ids, where it would otherwise walk an index of all threads.
    public static IQueryable<Comment> Named(IQueryable<Comment> comments, IReadOnlyList<long> ids) =>
        comments.Where(comment => EF.Parameter(ids).Contains(comment.ThreadId) && comment.ParentId == null)
            .OrderBy(comment => comment.ThreadId).Take(ids.Count);

    /// <summary>Loads whole threads, in no order, and the people named in them: two queries. Long texts are cut.</summary>
    public async Task<List<CommentThread>> LoadAsync(
        IQueryable<Comment> commentsOfThreads, CommentUser user, CancellationToken cancellationToken)
    {
        var myFollows = tables.Of<ThreadFollow>().Where(follow => follow.UserId == user.Id);
        var myReads = tables.Of<ThreadRead>().Where(read => read.UserId == user.Id);
        var internalOnes = tables.Comments.Where(comment => comment.AboutId != null);
        var isStaff = !user.IsGuest();
        var query = commentsOfThreads
            .Select(comment => new Card
            {
                Id = comment.Id,
                ParentId = comment.ParentId,
                CommentableType = comment.ParentId == null ? comment.CommentableType : null,
                CommentableId = comment.CommentableId,
                Body = comment.Body.Substring(0, CardTexts.ReadAtFirst),
                Length = comment.Body.Length,
                MentionedHandles = comment.MentionedHandles,
                Files = comment.Files,
                Version = comment.Version,
                CreatedBy = comment.CreatedBy,
                CreatedAt = comment.CreatedAt,
                EditedAt = comment.EditedAt,
                RedactedAt = comment.RedactedAt,
                RedactionReason = comment.RedactionReason,
                Status = comment.Status,
                ClosedBy = comment.ClosedBy,
                ClosedAt = comment.ClosedAt,
                LastActivityAt = comment.LastActivityAt,
                Firm = comment.ParentId == null ? comment.Firm : null,
                AboutId = comment.AboutId,
                InternalId = isStaff && comment.ParentId == null && comment.Firm != null
                    ? internalOnes.Where(other => other.AboutId == comment.Id).Max(other => (long?)other.Id)
                    : null,
                AssigneeId = comment.AssigneeId,
                DueOn = comment.DueOn,
                IsNews = comment.IsNews == true,
                SeenUpTo = comment.ParentId == null
                    ? myReads.Where(read => read.ThreadId == comment.Id).Select(read => (long?)read.UpTo).FirstOrDefault()
                    : null,
                IsMuted = comment.ParentId == null
                    ? myFollows.Where(follow => follow.ThreadId == comment.Id)
                        .Select(follow => (bool?)follow.IsMuted)
                        .FirstOrDefault()
                    : null,
            });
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

        threads = search.Narrow(query.Unread ? MarkSeen.Unread(tables, threads, user) : threads, query);

        return filters.Aggregate(threads, (narrowed, filter) => filter.Narrow(narrowed, user, query));
    }

    private static IQueryable<Comment> NarrowByOwner(IQueryable<Comment> threads, ThreadQuery query)
    {
        var (assigneeId, today, stranded) = (query.Found.AssigneeId, query.Found.Today, query.Found.StrandedIds);
        threads = query.Assignee switch
        {
            null => threads,
            ThreadQuery.Nobody => threads.Where(thread => thread.AssigneeId == null),
            _ => threads.Where(thread => thread.AssigneeId != null && thread.AssigneeId == assigneeId),
        };
        threads = query.Overdue ? threads.Where(thread => thread.Status == ThreadStatus.Open && thread.DueOn < today) : threads;
        return query.Stranded ? threads.Where(thread => EF.Parameter(stranded).Contains(thread.Id)) : threads;
    }
}
