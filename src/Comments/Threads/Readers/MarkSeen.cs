using Comments.Core;

namespace Comments.Threads;

/// <summary>The only code that marks comments or notifications as read. It skips the write if nothing would change.</summary>
internal sealed class MarkSeen(CommentTables tables, CommentAccess access, ThreadReaders readers, TenantLock tenantLock)
{
    public async Task RunAsync(CommentUser user, IEnumerable<Sighting> seen, CancellationToken cancellationToken)
    {
        var sightings = seen.DistinctBy(sighting => sighting.ThreadId).ToDictionary(sighting => sighting.ThreadId);
        var ids = (await StatesAsync(user, [.. sightings.Keys], cancellationToken))
            .Where(state => state.After(sightings[state.ThreadId]) != state).Select(state => state.ThreadId).ToList();
        if (ids.Count > 0)
        {
            await tenantLock.RunWithoutSavingAsync(_ => WriteAsync(user, ids, sightings), cancellationToken);
        }
    }

    /// <summary>For a page that is being drawn, which must not fail over this.</summary>
    public async Task TryRunAsync(CommentUser user, IEnumerable<Sighting> seen, CancellationToken cancellationToken)
    {
        try
        {
            await RunAsync(user, seen, cancellationToken);
        }
        catch (Exception failure) when (failure is CommentRefusedException || Drivers.FailureBehind(failure) is not null)
        {
            // The threads stay unread.
        }
    }

    /// <summary>The threads in which somebody else has written since the sighting, and which are still unread.</summary>
    public async Task<List<long>> ChangedSinceAsync(
        CommentUser user, IEnumerable<Sighting> seen, CancellationToken cancellationToken)
    {
        var lastSeen = seen.ToLookup(sighting => sighting.ThreadId, sighting => sighting.LastCommentId);
        var states = await StatesAsync(user, [.. lastSeen.Select(same => same.Key)], cancellationToken);
        return [.. states.Where(state => state.LastUnreadId > lastSeen[state.ThreadId].Max()).Select(state => state.ThreadId)];
    }

    private async Task<int> WriteAsync(CommentUser user, List<long> ids, Dictionary<long, Sighting> sightings)
    {
        await readers.AddMissingAsync(readers.Threads(ids), user.Id);

        // Read again, as a post may have come in before the lock was taken.
        var states = (await StatesAsync(user, ids, CancellationToken.None))
            .ConvertAll(state => state.After(sightings[state.ThreadId]));
        IQueryable<ThreadReader> Own(List<long> threadIds) => readers.In(threadIds).Where(reader => reader.UserId == user.Id);

        // One statement for all that are now wholly read, as a page can have thousands.
        await Own([.. states.Where(state => state.IsRead).Select(state => state.ThreadId)]).ExecuteUpdateAsync(set => set
            .SetProperty(reader => reader.SeenUpTo, reader => reader.LastUnreadId ?? reader.SeenUpTo)
            .SetProperty(reader => reader.LastUnreadId, (long?)null)
            .SetProperty(reader => reader.UnreadNotificationsFrom, (long?)null));
        foreach (var state in states.Where(state => !state.IsRead))
        {
            await Own([state.ThreadId]).ExecuteUpdateAsync(set => set
                .SetProperty(reader => reader.SeenUpTo, state.SeenUpTo)
                .SetProperty(reader => reader.LastUnreadId, state.LastUnreadId)
                .SetProperty(reader => reader.UnreadNotificationsFrom, state.UnreadNotificationsFrom));
        }

        return states.Count;
    }

    /// <summary>Of the threads that the user may see.</summary>
    private Task<List<ReadState>> StatesAsync(CommentUser user, List<long> ids, CancellationToken cancellationToken) => access
        .WhereVisible(tables.Comments.Where(thread => EF.Parameter(ids).Contains(thread.ThreadId) && thread.ParentId == null), user)
        .LeftJoin(
            tables.Of<ThreadReader>().Where(reader => reader.UserId == user.Id),
            thread => thread.Id,
            reader => reader.ThreadId,
            (thread, reader) => reader == null
                ? new ReadState(thread.Id, 0, thread.LastNewsId, null, null)
                : new ReadState(
                    thread.Id, reader.SeenUpTo, reader.LastUnreadId, reader.LastNotificationId, reader.UnreadNotificationsFrom))
        .ToListAsync(cancellationToken);

    private sealed record ReadState(
        long ThreadId, long SeenUpTo, long? LastUnreadId, long? LastNotificationId, long? UnreadNotificationsFrom)
    {
        public bool IsRead => LastUnreadId is null && UnreadNotificationsFrom is null;

        public ReadState After(Sighting seen)
        {
            var state = this;
            if (LastUnreadId is { } lastUnread && seen.LastCommentId > SeenUpTo)
            {
                var seenUpTo = Math.Min(seen.LastCommentId, lastUnread);
                state = state with { SeenUpTo = seenUpTo, LastUnreadId = seenUpTo < lastUnread ? lastUnread : null };
            }

            if (seen.LastNotificationId >= UnreadNotificationsFrom)
            {
                state = state with
                {
                    UnreadNotificationsFrom = seen.LastNotificationId < LastNotificationId ? seen.LastNotificationId + 1 : null,
                };
            }

            return state;
        }
    }
}
