using Comments.Core;

namespace Comments.Events;

/// <summary>
/// Gives each handler its place in a tenant's log along with the first change that it is to be told of. So it misses
/// nothing from its registration on, and is not told of the years before.
/// </summary>
internal sealed class StartHandlers(CommentTables tables, IEnumerable<RegisteredHandler> handlers) : ICommentListener
{
    private List<string> _missing = [];

    public async Task PrepareAsync(Intent intent, CancellationToken cancellationToken)
    {
        if (handlers.Any())
        {
            var known = await tables.Of<HandlerPlace>().Select(place => place.Handler).ToListAsync(cancellationToken);
            _missing = [.. handlers.Select(handler => handler.Name).Except(known)];
        }
    }

    public async Task LoggedAsync(Intent intent, Change change)
    {
        var entry = change.Entry;
        foreach (var name in _missing)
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
