using System.Linq.Expressions;
using Comments.Core;

namespace Comments.Threads;

/// <summary>An order of threads. The id breaks ties, so that pages never overlap.</summary>
internal sealed record ThreadSort(string Key, string Label, bool ByCreation, bool Descending)
{
    public static readonly ThreadSort Newest = new(
        "newest", "Recent activity: Newest", ByCreation: false, Descending: true);

    public static readonly ThreadSort[] All =
    [
        Newest,
        new("oldest", "Recent activity: Oldest", ByCreation: false, Descending: false),
        new("created-newest", "Created: Newest", ByCreation: true, Descending: true),
        new("created-oldest", "Created: Oldest", ByCreation: true, Descending: false),
    ];

    public IOrderedQueryable<Comment> Order(IQueryable<Comment> threads)
    {
        Expression<Func<Comment, DateTime?>> time = ByCreation
            ? thread => thread.CreatedAt
            : thread => thread.LastActivityAt;
        return Descending
            ? threads.OrderByDescending(time).ThenByDescending(thread => thread.Id)
            : threads.OrderBy(time).ThenBy(thread => thread.Id);
    }

    public IEnumerable<CommentThread> Order(IEnumerable<CommentThread> threads)
    {
        var ascending = threads.OrderBy(thread =>
            (ByCreation ? thread.Primary.CreatedAt : thread.Primary.LastActivityAt, thread.Primary.Id));
        return Descending ? ascending.Reverse() : ascending;
    }

    /// <summary>The threads that come before this one.</summary>
    public IQueryable<Comment> Before(IQueryable<Comment> threads, Comment thread)
    {
        var (id, created, active) = (thread.Id, thread.CreatedAt, thread.LastActivityAt);
        return (ByCreation, Descending) switch
        {
            (true, true) => threads.Where(t => t.CreatedAt > created || (t.CreatedAt == created && t.Id > id)),
            (true, false) => threads.Where(t => t.CreatedAt < created || (t.CreatedAt == created && t.Id < id)),
            (false, true) => threads.Where(t => t.LastActivityAt > active || (t.LastActivityAt == active && t.Id > id)),
            (false, false) => threads.Where(t => t.LastActivityAt < active || (t.LastActivityAt == active && t.Id < id)),
        };
    }
}
