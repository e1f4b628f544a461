using Microsoft.EntityFrameworkCore.Query;

namespace Comments.Core;

/// <summary>
/// Gives one instance a row to itself, until the time in one of the row's columns. Nobody else can set that time before it
/// has passed, so it also identifies the holder. Each call makes the caller's changes in the same statement, and returns
/// false if another instance holds the row or the query no longer matches it.
/// </summary>
internal sealed class Lease<TRow>(string column, DbContext db, WriteQueue queue, TimeProvider clock)
{
    /// <summary>Longer than the timeout of a message, a webhook or a handler, so only a dead instance loses its lease.</summary>
    private static readonly TimeSpan Duration = TimeSpan.FromMinutes(2);

    private DateTime _heldUntil = DateTime.UnixEpoch;

    /// <summary>Takes or renews the lease.</summary>
    public Task<bool> TryHoldAsync(IQueryable<TRow> row, Action<UpdateSettersBuilder<TRow>>? changes = null) =>
        TrySetAsync(row, clock.Now() + Duration, changes);

    /// <summary>Ends the lease. Nobody can take the row before <paramref name="notBefore"/>.</summary>
    public Task<bool> TryReleaseAsync(
        IQueryable<TRow> row, DateTime? notBefore, Action<UpdateSettersBuilder<TRow>>? changes = null) =>
        TrySetAsync(row, notBefore, changes);

    private async Task<bool> TrySetAsync(IQueryable<TRow> row, DateTime? until, Action<UpdateSettersBuilder<TRow>>? changes)
    {
        var (name, now, held) = (column, clock.Now(), _heldUntil);
        var freeOrOurs = row.Where(one => EF.Property<DateTime?>(one!, name) == null
            || EF.Property<DateTime?>(one!, name) <= now || EF.Property<DateTime?>(one!, name) == held);
        Task<int> UpdateAsync() => freeOrOurs.ExecuteUpdateAsync(set =>
        {
            set.SetProperty(one => EF.Property<DateTime?>(one!, name), until);
            changes?.Invoke(set);
        });

        // Not cancelled, so that a lease is released at shutdown too.
        if (await queue.RunAsync(db, () => db.CountedAsync(UpdateAsync), CancellationToken.None) == 0)
        {
            return false;
        }

        _heldUntil = until ?? DateTime.UnixEpoch;
        return true;
    }
}
