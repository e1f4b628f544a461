using Comments.Core;

namespace Comments.Threads;

/// <summary>Adds what a change has logged to its item's totals.</summary>
internal sealed class UpdateTotals(CommentTables tables) : ICommentListener
{
    public async Task SavedAsync(Intent intent, IReadOnlyList<Change> changes)
    {
        var (type, id) = intent.Item;
        var activity = changes.Where(change => change.Entry.Event != LogEvent.CommentRedacted);
        foreach (var entries in activity.GroupBy(change => change.Comment.Firm, change => change.Entry))
        {
            var started = entries.Count(entry => entry is { AddsComment: true, ParentId: null });
            var opened = entries.Count(entry => entry.NewStatus == ThreadStatus.Open)
                - entries.Count(entry => entry.NewStatus == ThreadStatus.Closed);
            var (firm, latest) = (entries.Key, entries.Max(entry => entry.DoneAt));
            var row = tables.Of<ItemTotal>().Where(total => total.CommentableType == type && total.CommentableId == id && total.Firm == firm);
            var updated = await tables.Db.CountedAsync(() => row.ExecuteUpdateAsync(set => set
                .SetProperty(total => total.Threads, total => total.Threads + started)
                .SetProperty(total => total.OpenThreads, total => total.OpenThreads + opened)
                .SetProperty(total => total.LastActivityAt, total => total.LastActivityAt > latest ? total.LastActivityAt : latest)));
            if (updated == 0)
            {
                await CountAsync(tables, tables.Comments.Where(c => c.CommentableType == type && c.CommentableId == id && c.Firm == firm));
            }
        }
    }

    /// <summary>Adds the totals of some comments whose items have none yet.</summary>
    public static Task<int> CountAsync(CommentTables tables, IQueryable<Comment> comments) => tables.Db.ExecuteInsertAsync(
        typeof(ItemTotal),
        comments.Where(thread => thread.Status != null)
            .GroupBy(thread => new { thread.TenantId, thread.CommentableType, thread.CommentableId, thread.Firm })
            .Select(same => new
            {
                same.Key.TenantId,
                same.Key.CommentableType,
                same.Key.CommentableId,
                same.Key.Firm,
                Threads = same.Count(),
                OpenThreads = same.Count(thread => thread.Status == ThreadStatus.Open),
                LastActivityAt = same.Max(thread => thread.LastActivityAt),
            }));
}
