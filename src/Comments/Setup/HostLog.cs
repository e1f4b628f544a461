using System.Collections;
using Comments.Core;
using Comments.History;
using Microsoft.Extensions.DependencyInjection;

namespace Comments;

/// <summary>
/// Puts a host's own events into the current tenant's log. It checks no access: the host has decided who may do what.
/// </summary>
public sealed class HostLog
{
    private readonly IServiceProvider _services;

    internal HostLog(IServiceProvider services) => _services = services;

    /// <summary>
    /// Saves the context and logs the event with a version of each item that it changed, all or nothing. That happens in
    /// the host's transaction if one is open, and otherwise in one of its own.
    /// </summary>
    public async Task AppendAsync(HostEvent what, CancellationToken cancellationToken = default) =>
        await (await ReadyAsync(cancellationToken)).AppendAsync(what, cancellationToken);

    /// <summary>
    /// Makes the tenant's other writers wait until the open transaction ends. Call it before reading what is to be
    /// changed. If one of the items has been changed without an event, the log says so, and the next is not blamed.
    /// </summary>
    /// <param name="type">The items' <see cref="ICommentable.Type"/>.</param>
    /// <param name="ids">The keys, or a query of the keys, of those that are about to be changed, if any.</param>
    /// <param name="cancellationToken">Cancels the call until it has begun to write.</param>
    public async Task BeginChangeAsync(
        string? type = null, IEnumerable? ids = null, CancellationToken cancellationToken = default) =>
        await (await ReadyAsync(cancellationToken)).BeginAsync(type, ids, cancellationToken);

    /// <summary>
    /// Records the items of each <see cref="IVersionedItems{TKey}"/> as they stand, once. Call it for each tenant at
    /// start. Otherwise it happens with the first event.
    /// </summary>
    public async Task TakeStartingStateAsync(CancellationToken cancellationToken = default) =>
        await (await ReadyAsync(cancellationToken)).StartAsync(cancellationToken);

    private async Task<LogHostEvents> ReadyAsync(CancellationToken cancellationToken)
    {
        var db = _services.GetRequiredService<CommentTables>().Db;
        await _services.GetRequiredService<SchemaCheck>().RequireCurrentAsync(db, cancellationToken);
        return _services.GetRequiredService<LogHostEvents>();
    }
}
