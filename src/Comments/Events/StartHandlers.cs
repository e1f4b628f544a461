using Comments.Core;

namespace Comments.Events;

/// <summary>
/// Stores a new handler's log position in the transaction of a tenant's next change, so the handler gets every event
/// since its registration and none from before.
/// </summary>
internal sealed class StartHandlers(CommentTables tables, IEnumerable<RegisteredHandler> handlers) : ICommentListener
{
    public async Task<Func<Change, Task>?> PrepareAsync(Intent intent, CancellationToken cancellationToken)
    {
        if (!handlers.Any())
        {
            return null;
        }

        var known = await tables.Of<HandlerPlace>().Select(place => place.Handler).ToListAsync(cancellationToken);
        var missing = handlers.Select(handler => handler.Name).Except(known).ToList();
        return missing.Count == 0 ? null : change => AddPositionsAsync(missing, change.Entry);
    }

    private async Task AddPositionsAsync(List<string> names, LogEntry entry)
    {
        foreach (var name in names)
        {
            // Another writer, or this change's previous entry, may have added it already.
            if (await tables.Db.FindAsync<HandlerPlace>(entry.TenantId, name) is null)
            {
                tables.Db.Add(new HandlerPlace
                {
                    TenantId = entry.TenantId,
                    Handler = name,
                    Sequence = entry.Sequence - 1,
                    DueAt = entry.OccurredAt,
                });
            }
        }
    }
}
