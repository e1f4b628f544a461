using Comments.Core;

namespace Comments.Threads;

/// <summary>Looks up what a list's parameters name, as far as one person may know of it.</summary>
internal sealed class ResolveQuery(
    ICommentHost host, Acquaintances acquaintances, TextSearch search, Branches branches, StrandedThreads stranded)
{
    /// <param name="user">Who asks.</param>
    /// <param name="query">As it was read.</param>
    /// <param name="now">The moment that the list is of.</param>
    /// <param name="cancellationToken">Cancels the queries.</param>
    public async Task<ThreadQuery> RunAsync(
        CommentUser user, ThreadQuery query, DateTime now, CancellationToken cancellationToken)
    {
        async Task<CommentPerson?> PersonAsync(string? handle) =>
            handle is null ? null : await acquaintances.FindAsync(user, handle, cancellationToken);

        var isHandle = query.Assignee is not (null or ThreadQuery.Me or ThreadQuery.Nobody);
        var found = new Resolved
        {
            Today = await host.DayOfAsync(now, cancellationToken),
            AuthorId = (await PersonAsync(query.Author))?.Id,
            AssigneeId = isHandle ? (await PersonAsync(query.Assignee))?.Id : user.Id,
            StrandedIds = query.Stranded && user.MayAudit() ? await stranded.IdsAsync(user, cancellationToken) : [],
            Branch = query is { Item: { } item, Branch: { } key, Related: true }
                ? await branches.FindAsync(user, item, key, cancellationToken)
                : null,
        };

        // A filter that names nothing stays, and finds nothing. Only unticking the related items ends a branch.
        return await search.WithNamesFoundAsync(user, query, cancellationToken) with
        {
            Found = found,
            Branch = query.Related ? query.Branch : null,
        };
    }

    /// <summary>
    /// For a list on a page. An item's page has the host's address, where a handle that names nobody may be the host's own
    /// parameter, and so is ignored.
    /// </summary>
    public async Task<ThreadQuery> ForPageAsync(
        CommentUser user, ThreadQuery query, DateTime now, CancellationToken cancellationToken)
    {
        query = await RunAsync(user, query, now, cancellationToken);
        if (query.Item is null)
        {
            return query;
        }

        if (query is { Assignee: not null, Found.AssigneeId: null })
        {
            query = query with { Assignee = null, Found = query.Found with { IgnoredHandle = query.Assignee } };
        }

        if (query is { Author: not null, Found.AuthorId: null })
        {
            query = query with { Author = null, Found = query.Found with { IgnoredHandle = query.Author } };
        }

        return query;
    }
}

internal sealed record Resolved
{
    public DateOnly Today { get; init; }

    public string? AuthorId { get; init; }

    public string? AssigneeId { get; init; }

    public List<long> StrandedIds { get; init; } = [];

    public Branch? Branch { get; init; }

    /// <summary>A handle that names nobody, and that the list is not narrowed by.</summary>
    public string? IgnoredHandle { get; init; }

    public string BranchLabel => Branch?.Label ?? "a branch with no threads";
}
