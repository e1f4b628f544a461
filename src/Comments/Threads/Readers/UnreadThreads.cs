using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Finds somebody's unread threads, without applying the access rule. A post updates only the rows that exist,
/// so the reader first catches up on the threads in which they have none.
/// </summary>
internal sealed class UnreadThreads(CommentTables tables, ThreadReaders readers, TenantLock tenantLock)
{
    /// <summary>A few tenths of a second under the tenant's lock.</summary>
    public const int BatchSize = 10_000;

    public IQueryable<ThreadReader> RowsOf(string userId) =>
        tables.Of<ThreadReader>().Where(reader => reader.UserId == userId && reader.LastUnreadId != null);

    /// <summary>In the shape of the comments table. EF joins that table only for a query that needs more than the copies.</summary>
    public IQueryable<Comment> AsThreads(string userId) => RowsOf(userId).Select(reader => new Comment
    {
        Id = reader.ThreadId,
        ThreadId = reader.ThreadId,
        ParentId = null,
        CommentableType = reader.CommentableType,
        CommentableId = reader.CommentableId,
        Firm = reader.Firm,
        Status = reader.Status,
        CreatedAt = reader.CreatedAt,
        LastActivityAt = reader.LastActivityAt,
        DueOn = reader.DueOn,
        CreatedBy = reader.Thread.CreatedBy,
        AssigneeId = reader.Thread.AssigneeId,
        ClosedBy = reader.Thread.ClosedBy,
        ClosedAt = reader.Thread.ClosedAt,
        EditedAt = reader.Thread.EditedAt,
        AboutId = reader.Thread.AboutId,
        Files = reader.Thread.Files,
    });

    public async Task CatchUpAsync(string userId, CancellationToken cancellationToken)
    {
        // Two index lookups. Asked whether any thread is past the position, PostgreSQL would read the whole table.
        var latest = await tables.Comments.Where(thread => thread.LastNewsId != null).MaxAsync(thread => thread.LastNewsId, cancellationToken);
        var isBehind = latest > await PositionOfAsync(userId);
        while (isBehind)
        {
            isBehind = await tenantLock.RunWithoutSavingAsync(_ => AddBatchAsync(userId), cancellationToken);
        }
    }

    private Task<long> PositionOfAsync(string userId) => tables.Of<ReaderPosition>()
        .Where(position => position.UserId == userId).Select(position => position.RowsAddedUpTo).SingleOrDefaultAsync();

    /// <summary>True if more may follow.</summary>
    private async Task<bool> AddBatchAsync(string userId)
    {
        var addedUpTo = await PositionOfAsync(userId);
        var behind = tables.Comments.Where(thread => thread.LastNewsId > addedUpTo);
        var batch = await behind.Select(thread => thread.LastNewsId).Order().Take(BatchSize).ToListAsync();
        if (batch is not [.., { } last])
        {
            return false;
        }

        await readers.AddMissingAsync(behind.Where(thread => thread.LastNewsId <= last), userId);
        await tables.Of<ReaderPosition>().Where(position => position.UserId == userId).ExecuteDeleteAsync();
        await tables.Db.ExecuteInsertAsync(
            typeof(ReaderPosition), tables.LogHeads.Select(head => new { head.TenantId, UserId = userId, RowsAddedUpTo = last }));
        return batch.Count == BatchSize;
    }
}
