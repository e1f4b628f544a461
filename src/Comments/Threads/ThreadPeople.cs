using Comments.Core;

namespace Comments.Threads;

/// <summary>The people whom a list's filters offer. They come from threads that the reader sees, so nobody is revealed.</summary>
internal sealed class ThreadPeople(CommentTables tables, CommentAccess access, Authors authors)
{
    private const int Most = 1000;

    /// <summary>Those with a handle, by name.</summary>
    public static List<Author> Sorted(IEnumerable<Author> people) =>
        [.. people.Where(person => person.Handle is not null).Distinct().OrderBy(person => person.Name, StringComparer.InvariantCulture)];

    /// <summary>Adds to some people the authors and assignees of the threads in a list's scope, whatever its filters.</summary>
    public async Task<List<Author>> FindAsync(
        CommentUser user, ThreadQuery query, int? inLatest, IEnumerable<Author> known, CancellationToken cancellationToken)
    {
        var threads = access.Within(tables.Comments.Where(thread => thread.Status != null), user, query.Item, query.Related);
        if (inLatest is { } count)
        {
            threads = threads.OrderByDescending(thread => thread.Id).Take(count);
        }

        var assignees = threads.Select(thread => thread.AssigneeId).Where(id => id != null);
        var ids = await assignees.Union(threads.Select(thread => (string?)thread.CreatedBy)).Order().Take(Most).ToListAsync(cancellationToken);
        await authors.LoadAsync(ids, cancellationToken);
        return Sorted(known.Concat(ids.Select(id => authors[id!])));
    }
}
