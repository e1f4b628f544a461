using Comments.Core;

namespace Comments.Threads;

/// <summary>Adds and changes <see cref="ThreadReader"/> rows with SQL, for callers who hold the tenant's lock.</summary>
internal sealed class ThreadReaders(CommentTables tables)
{
    /// <summary>Everybody's rows in some threads.</summary>
    public IQueryable<ThreadReader> In(List<long> threadIds) =>
        tables.ForIdLookup<ThreadReader>().Where(reader => EF.Parameter(threadIds).Contains(reader.ThreadId));

    public IQueryable<Comment> Threads(List<long> ids) =>
        tables.ForIdLookup<Comment>().Where(thread => EF.Parameter(ids).Contains(thread.Id));

    /// <summary>Adds rows for people who have none in these threads, and so have seen nothing of them.</summary>
    public Task<int> AddAsync(IQueryable<Comment> threads, List<string> userIds) => AddAsync(Pair(threads, userIds));

    /// <summary>Each comment with each person. EF takes a list for a table only under an operator, hence the Select.</summary>
    public static IQueryable<CommentAndUser> Pair(IQueryable<Comment> comments, List<string> userIds) => comments.SelectMany(
        _ => EF.Parameter(userIds).Select(id => id), (comment, userId) => new CommentAndUser { Comment = comment, UserId = userId });

    /// <summary>Adds the rows that one person lacks in some threads.</summary>
    public Task<int> AddMissingAsync(IQueryable<Comment> threads, string userId) =>
        AddMissingAsync(threads.Select(thread => new CommentAndUser { Comment = thread, UserId = userId }));

    // By a value and not by NOT EXISTS, which PostgreSQL can run as a loop over all of a new reader's rows for each thread.
    public Task<int> AddMissingAsync(IQueryable<CommentAndUser> readers) => AddAsync(readers.Where(one =>
        tables.InEveryTenant<ThreadReader>().Where(row => row.ThreadId == one.Comment.Id && row.UserId == one.UserId)
            .Max(row => (long?)row.SeenUpTo) == null));

    /// <summary>Changes rows that exist.</summary>
    public static Task<int> SubscribeAsync(IQueryable<ThreadReader> readers, Subscription subscription) => readers
        .Where(reader => reader.Subscription != subscription)
        .ExecuteUpdateAsync(set => set.SetProperty(reader => reader.Subscription, subscription));

    /// <summary>
    /// Sets <see cref="ThreadReader.LastUnreadId"/> from the thread's comments. The arithmetic on their ids keeps the database
    /// from walking the whole table's primary key in place of the thread's index.
    /// </summary>
    public Task<int> RecomputeUnreadAsync(IQueryable<ThreadReader> readers) => readers.ExecuteUpdateAsync(set => set.SetProperty(
        reader => reader.LastUnreadId,
        reader => tables.Comments
            .Where(comment => comment.ThreadId == reader.ThreadId && comment.IsNews == true
                && comment.CreatedBy != reader.UserId && comment.Id - reader.SeenUpTo > 0)
            .Max(comment => (long?)(comment.Id + 0))));

    private Task<int> AddAsync(IQueryable<CommentAndUser> readers) => tables.Db.ExecuteInsertAsync(
        typeof(ThreadReader),
        readers.Select(one => new
        {
            one.Comment.TenantId,
            ThreadId = one.Comment.Id,
            one.UserId,
            SeenUpTo = 0L,
            LastUnreadId = one.Comment.LastNewsId,
            one.Comment.CommentableType,
            one.Comment.CommentableId,
            one.Comment.Firm,
            one.Comment.Status,
            one.Comment.CreatedAt,
            one.Comment.LastActivityAt,
            one.Comment.DueOn,
        }));
}

internal sealed class CommentAndUser
{
    public required Comment Comment { get; init; }

    public required string UserId { get; init; }
}
