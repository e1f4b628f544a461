using Comments.Core;

namespace Comments.Threads;

/// <summary>
/// In a list of the whole tenant, a search or a filter that few threads pass has to look at all the others. This does so
/// once and names the threads found, so that counting and paging need not each do it again.
/// </summary>
internal sealed class FewThreads(CommentTables tables, TextSearch search)
{
    public const int Most = 1000;

    public async Task<ThreadQuery> NameAsync(CommentUser user, ThreadQuery query, CancellationToken cancellationToken)
    {
        if (query.Parent is not null)
        {
            return query;
        }

        query = await search.WithRareTermDoneAsync(query, cancellationToken);
        if (query is not { Unread: true, Among: null })
        {
            return query;
        }

        var unread = await MarkSeen.Unread(tables, tables.Comments, user).Select(thread => thread.Id).Order().Take(Most + 1)
            .ToListAsync(cancellationToken);
        return unread.Count > Most ? query : query with { Among = unread };
    }
}
