using Comments.Core;

namespace Comments.Threads;

/// <summary>Notes that somebody has seen some threads. It writes only if that is news.</summary>
internal sealed class MarkSeen(
    CommentTables tables, CommentAccess access, TenantLock tenantLock, IEnumerable<ISightListener> listeners)
{
    public static IQueryable<Comment> Unread(CommentTables tables, IQueryable<Comment> threads, CommentUser user)
    {
        var reads = tables.Of<ThreadRead>().Where(read => read.UserId == user.Id);
        return threads.Where(thread => thread.LastNewsId != null && thread.LastNewsBy != user.Id
            && !reads.Any(read => read.ThreadId == thread.Id && read.UpTo >= thread.LastNewsId));
    }

    public async Task RunAsync(CommentUser user, IEnumerable<Sighting> seen, CancellationToken cancellationToken)
    {
        var sightings = seen.DistinctBy(sighting => sighting.ThreadId).ToDictionary(sighting => sighting.ThreadId);
        var ids = sightings.Keys.ToList();
        var unread = await LastNewsAsync(user, ids, cancellationToken);
        if (unread.Count > 0)
        {
            await tenantLock.RunAsync(
                async _ =>
                {
                    var reads = await tables.Of<ThreadRead>().AsTracking()
                        .Where(read => read.UserId == user.Id && EF.Parameter(ids).Contains(read.ThreadId))
                        .ToDictionaryAsync(read => read.ThreadId);
                    foreach (var (id, lastNews) in unread)
                    {
                        var read = reads.GetValueOrDefault(id)
                            ?? tables.Db.Add(
                                new ThreadRead { TenantId = user.TenantId, ThreadId = id, UserId = user.Id }).Entity;
                        read.UpTo = Math.Max(read.UpTo, Math.Min(sightings[id].LastId, lastNews));
                    }

                    return unread.Count;
                },
                cancellationToken);
        }

        foreach (var listener in listeners)
        {
            await listener.SeenAsync(user, [.. sightings.Values], cancellationToken);
        }
    }

    /// <summary>The threads in which somebody else has written since they were seen.</summary>
    public async Task<List<long>> OvertakenAsync(
        CommentUser user, IEnumerable<Sighting> seen, CancellationToken cancellationToken)
    {
        var sightings = seen.ToLookup(sighting => sighting.ThreadId, sighting => sighting.LastId);
        var unread = await LastNewsAsync(user, [.. sightings.Select(same => same.Key)], cancellationToken);
        return [.. unread.Keys.Where(id => unread[id] > sightings[id].Max())];
    }

    /// <summary>For a page that is being drawn, which must neither fail over this nor save the host's changes.</summary>
    public async Task InPassingAsync(CommentUser user, IEnumerable<Sighting> seen, CancellationToken cancellationToken)
    {
        try
        {
            await (!user.KeepsTrack() || tables.Db.ChangeTracker.HasChanges()
                ? Task.CompletedTask
                : RunAsync(user, seen, cancellationToken));
        }
        catch (Exception failure) when (failure is CommentRefusedException || Drivers.FailureBehind(failure) is not null)
        {
            // The threads stay unread.
        }
    }

    /// <summary>The latest comment of each of these threads that is visible and unread.</summary>
    private Task<Dictionary<long, long>> LastNewsAsync(CommentUser user, List<long> ids, CancellationToken cancellationToken)
    {
        var named = tables.Comments.Where(thread => EF.Parameter(ids).Contains(thread.Id));
        return access.EachVisible(Unread(tables, named, user), user)
            .Select(thread => new { thread.Id, thread.LastNewsId })
            .ToDictionaryAsync(thread => thread.Id, thread => thread.LastNewsId!.Value, cancellationToken);
    }
}
