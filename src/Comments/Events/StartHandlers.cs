using Comments.Core;

namespace Comments.Events;

/// <summary>
/// Gives each handler its place in a tenant's log along with the first change that it is to be told of. So it misses
/// nothing from its registration on, and is not told of the years before.
/// </summary>
internal sealed class StartHandlers(CommentTables tables, IEnumerable<RegisteredHandler> handlers) : ICommentListener
{
    public async Task<Func<Change, Task>?> PrepareAsync(Intent intent, CancellationToken cancellationToken)
    {
        if (!handlers.Any())
        {
            return null;
        }

        var placed = await tables.Of<HandlerPlace>().Select(place => place.Handler).ToListAsync(cancellationToken);
        var unplaced = handlers.Select(handler => handler.Name).Except(placed).ToList();
        return unplaced.Count == 0 ? null : change => PlaceAsync(unplaced, change.Entry);
    }

    private async Task PlaceAsync(List<string> names, LogEntry entry)
    {
        foreach (var name in names)
        {
            // Another writer, or this change's previous entry, may have been quicker.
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
