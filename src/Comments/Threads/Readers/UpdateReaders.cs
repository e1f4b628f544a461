using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// Brings the rows of a thread's readers in line with a change to it. Writing follows a thread, and marks nothing as seen.
/// </summary>
internal sealed class UpdateReaders(ThreadReaders readers) : ICommentListener
{
    public async Task SavedAsync(Intent intent, IReadOnlyList<Change> changes)
    {
        var added = changes.Where(change => change.Entry.AddsComment).Select(change => change.Comment).ToList();
        var existingThreads = changes.Select(change => change.Entry.ThreadId).Except(added.Select(comment => comment.Id)).ToList();
        if (existingThreads.Count > 0)
        {
            await RefreshAsync(existingThreads, added.Find(comment => comment.IsNews == true)?.Id, intent.User.Id);
        }

        foreach (var threadIds in added.GroupBy(comment => comment.CreatedBy, comment => comment.ThreadId))
        {
            await FollowAsync([.. threadIds.Distinct()], threadIds.Key, unmutes: intent.Event == LogEvent.CommentCreated);
        }
    }

    private Task<int> RefreshAsync(List<long> threadIds, long? replyId, string authorId) => readers.In(threadIds)
        .Join(readers.Threads(threadIds), reader => reader.ThreadId, thread => thread.Id, (reader, thread) => new { reader, thread })
        .ExecuteUpdateAsync(set => set
            .SetProperty(
                one => one.reader.LastUnreadId,
                one => one.reader.UserId == authorId ? one.reader.LastUnreadId : replyId ?? one.reader.LastUnreadId)
            .SetProperty(one => one.reader.Status, one => one.thread.Status)
            .SetProperty(one => one.reader.LastActivityAt, one => one.thread.LastActivityAt)
            .SetProperty(one => one.reader.DueOn, one => one.thread.DueOn));

    private async Task FollowAsync(List<long> threadIds, string authorId, bool unmutes)
    {
        var own = readers.In(threadIds).Where(reader => reader.UserId == authorId);
        if (await readers.AddMissingAsync(readers.Threads(threadIds), authorId) > 0)
        {
            // A new row counts the thread's latest comment as unread, but this one is their own.
            await readers.RecomputeUnreadAsync(own);
        }

        await ThreadReaders.SubscribeAsync(
            unmutes ? own : own.Where(reader => reader.Subscription == null), Subscription.Following);
    }
}
