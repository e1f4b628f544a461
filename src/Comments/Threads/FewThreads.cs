using System.Transactions;
using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// In a list of the whole tenant, a search or a filter that few threads pass has to look at all the others. This does so
/// once and names the threads found, so that counting and paging need not each do it again.
/// </summary>
internal sealed class FewThreads(CommentTables tables, TextSearch search, LastUnread lastUnread)
{
    private const int MostUnread = 10_000, MostEntriesSince = 10_000;

    public async Task<ThreadQuery> NameAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        if (query.Item is not null)
        {
            return query;
        }

        query = await search.WithRareTermDoneAsync(query, cancellationToken);
        if (query is not { Unread: true, Among: null } || lastUnread.Of(user) is { Ids: null })
        {
            return query;
        }

        var sequence = await tables.LogHeads.Select(head => head.Sequence).SingleOrDefaultAsync(cancellationToken);
        var threads = await MayBeUnreadAsync(user, sequence, cancellationToken) is { } ids
            ? tables.Comments.Where(thread => EF.Parameter(ids).Contains(thread.Id))
            : tables.Comments;
        var found = await MarkSeen.Unread(tables, threads, user).Select(thread => thread.Id).Order().Take(MostUnread + 1)
            .ToListAsync(cancellationToken);
        var unread = found.Count > MostUnread ? null : found;

        // What a host's transaction shows may yet be rolled back.
        if (tables.Db.Database.CurrentTransaction is null && Transaction.Current is null)
        {
            lastUnread.Keep(user, new(sequence, unread));
        }

        return unread is null ? query : query with { Among = unread, Unread = false };
    }

    /// <summary>Null if any thread may be.</summary>
    private async Task<List<long>?> MayBeUnreadAsync(CommentUser user, long sequence, CancellationToken cancellationToken)
    {
        if (lastUnread.Of(user) is not { Ids: not null } last || sequence - last.Sequence is < 0 or > MostEntriesSince)
        {
            return null;
        }

        var since = await tables.Log.Where(entry => entry.Sequence > last.Sequence).Select(entry => entry.ThreadId)
            .ToListAsync(cancellationToken);
        return [.. last.Ids.Union(since)];
    }
}
