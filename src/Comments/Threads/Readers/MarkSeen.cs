using Comments.Core;

namespace Comments.Threads;

/// <summary>The only code that marks comments or notifications as read. It skips the write if nothing would change.</summary>
internal sealed class MarkSeen(
    CommentTables tables, CommentAccess access, ThreadReaders readers, UserInbox inbox, TenantLock tenantLock)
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

    /// <summary>Marks the notifications up to an id in all threads at once. Their comments stay new.</summary>
    public async Task WholeInboxAsync(CommentUser user, long upTo, CancellationToken cancellationToken)
    {
        var rows = inbox.Unread(user).Where(reader => reader.UnreadNotificationsFrom <= upTo);
        var next = Math.Min(upTo, long.MaxValue - 1) + 1;
        if (await rows.AnyAsync(cancellationToken))
        {
            await tenantLock.RunWithoutSavingAsync(
                _ => rows.ExecuteUpdateAsync(set => set.SetProperty(
                    reader => reader.UnreadNotificationsFrom, reader => reader.LastNotificationId >= next ? next : null)),
                cancellationToken);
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
        var changes = (await StatesAsync(user, ids, CancellationToken.None))
            .ConvertAll(state => (state.ThreadId, Old: state, New: state.After(sightings[state.ThreadId])));
        IQueryable<ThreadReader> Own(List<long> threadIds) => readers.In(threadIds).Where(reader => reader.UserId == user.Id);

        // Rows that change alike share a statement, as there can be thousands. A null key stands for "to the end".
        foreach (var same in changes.Where(one => one.New.SeenUpTo != one.Old.SeenUpTo)
            .GroupBy(one => one.New.LastUnreadId is null ? (long?)null : one.New.SeenUpTo, one => one.ThreadId))
        {
            var upTo = same.Key;
            await Own([.. same]).ExecuteUpdateAsync(set => set
                .SetProperty(reader => reader.SeenUpTo, reader => upTo ?? reader.LastUnreadId ?? reader.SeenUpTo)
                .SetProperty(reader => reader.LastUnreadId, reader => upTo == null ? null : reader.LastUnreadId));
        }

        foreach (var same in changes.Where(one => one.New.UnreadNotificationsFrom != one.Old.UnreadNotificationsFrom)
            .GroupBy(one => one.New.UnreadNotificationsFrom, one => one.ThreadId))
        {
            await Own([.. same]).ExecuteUpdateAsync(set => set.SetProperty(reader => reader.UnreadNotificationsFrom, same.Key));
        }

        return changes.Count;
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
