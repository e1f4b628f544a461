using Comments.Core;

namespace Comments.Threads;

/// <summary>Adds and changes <see cref="ThreadReader"/> rows with SQL, for callers who hold the tenant's lock.</summary>
internal sealed class ThreadReaders(CommentTables tables)
{
    /// <summary>Everybody's rows in some threads.</summary>
    public IQueryable<ThreadReader> In(List<long> threadIds) =>
        tables.ToLookUp<ThreadReader>().Where(reader => EF.Parameter(threadIds).Contains(reader.ThreadId));

    public IQueryable<Comment> Threads(List<long> ids) =>
        tables.ToLookUp<Comment>().Where(thread => EF.Parameter(ids).Contains(thread.Id));

    /// <summary>Adds rows for people who have none in these threads, and so have seen nothing of them.</summary>
    public Task<int> AddAsync(IQueryable<Comment> threads, List<string> userIds) => AddAsync(
        threads.SelectMany(_ => EF.Parameter(userIds), (thread, userId) => new NewReader { Thread = thread, UserId = userId }));

    /// <summary>Adds the rows that one person lacks in some threads.</summary>
    public Task<int> AddMissingAsync(IQueryable<Comment> threads, string userId) =>
        AddMissingAsync(threads.Select(thread => new NewReader { Thread = thread, UserId = userId }));

    public Task<int> AddMissingAsync(IQueryable<NewReader> readers) => AddAsync(readers.Where(one =>
        !tables.InEveryTenant<ThreadReader>().Any(row => row.ThreadId == one.Thread.Id && row.UserId == one.UserId)));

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

    private Task<int> AddAsync(IQueryable<NewReader> readers) => tables.Db.ExecuteInsertAsync(
        typeof(ThreadReader),
        readers.Select(one => new
        {
            one.Thread.TenantId,
            ThreadId = one.Thread.Id,
            one.UserId,
            SeenUpTo = 0L,
            LastUnreadId = one.Thread.LastNewsId,
            one.Thread.CommentableType,
            one.Thread.CommentableId,
            one.Thread.Firm,
            one.Thread.Status,
            one.Thread.CreatedAt,
            one.Thread.LastActivityAt,
            one.Thread.DueOn,
        }));
}

internal sealed class NewReader
{
    public required Comment Thread { get; init; }

    public required string UserId { get; init; }
}
