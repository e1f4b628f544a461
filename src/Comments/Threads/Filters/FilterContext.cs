using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Threads;

/// <summary>What a filter can know of the list that it narrows.</summary>
/// <param name="User">Who reads the list.</param>
/// <param name="Query">Its parameters.</param>
/// <param name="Comments">All comments, as they are or as they were, and not yet under the access rule.</param>
/// <param name="Now">The moment that the list is of.</param>
/// <param name="Today">The tenant's day at that moment.</param>
/// <param name="Services">The request's.</param>
/// <param name="CancellationToken">Cancels the lookups.</param>
internal sealed record FilterContext(
    CommentUser User, ThreadQuery Query, IQueryable<Comment> Comments, DateTime Now, DateOnly Today, IServiceProvider Services,
    CancellationToken CancellationToken)
{
    /// <summary>In an export of the past, the comments of that time that are in the list's scope.</summary>
    public IQueryable<Comment>? PastInScope { get; init; }

    public bool IsPast => PastInScope is not null;

    public T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();
}
