using Comments.Core;
using Comments.Posting;
using Comments.Verification;
using Microsoft.Extensions.DependencyInjection;

namespace Comments;

/// <summary>
/// What a host's own code can ask of the module, within the current tenant. The access rules hold here as they do
/// over HTTP. A change runs in a transaction of its own, saves the context, and throws
/// <see cref="CommentRefusedException"/> when it is refused.
/// </summary>
public sealed class Discussions
{
    private readonly IServiceProvider _services;

    internal Discussions(IServiceProvider services) => _services = services;

    /// <summary>Counts the threads of a whole list in one query.</summary>
    /// <param name="type">The items' <see cref="ICommentable.Type"/>.</param>
    /// <param name="ids">Their ids. A query is composed into the SQL, which suits a list of any length.</param>
    /// <param name="cancellationToken">Cancels the query.</param>
    /// <returns>An entry for each item that has threads and that the current user may see.</returns>
    public async Task<IReadOnlyDictionary<long, CommentSummary>> SummarizeAsync(
        string type, IEnumerable<long> ids, CancellationToken cancellationToken = default)
    {
        var model = Get<CommentAccess>().Registered(type);
        if (await Get<CurrentUser>().FindAsync(cancellationToken) is not { } user)
        {
            return new Dictionary<long, CommentSummary>();
        }

        var visible = ids is IQueryable<long> query
            ? model.VisibleIds(user).Where(id => query.Contains(id))
            : model.VisibleIds(user).Where(id => ids.Contains(id));
        return await Get<CommentTables>().Comments
            .Where(thread =>
                thread.Status != null && thread.CommentableType == type && visible.Contains(thread.CommentableId))
            .GroupBy(thread => thread.CommentableId)
            .Select(threads => new
            {
                threads.Key,
                Open = threads.Count(thread => thread.Status == ThreadStatus.Open),
                Total = threads.Count(),
                Latest = threads.Max(thread => thread.LastActivityAt),
            })
            .ToDictionaryAsync(
                row => row.Key, row => new CommentSummary(row.Open, row.Total, row.Latest!.Value), cancellationToken);
    }

    /// <summary>The item that a comment is about, or null if the current user may not see it.</summary>
    public async Task<CommentParent?> FindParentAsync(long commentId, CancellationToken cancellationToken = default)
    {
        var access = Get<CommentAccess>();
        return await Get<CurrentUser>().FindAsync(cancellationToken) is { } user
            && await access.EachVisible(Get<CommentTables>().Comments, user).AsNoTracking()
                .FirstOrDefaultAsync(comment => comment.Id == commentId, cancellationToken) is { } found
            ? await access.DescribeAsync(ParentKey.Of(found), cancellationToken)
            : null;
    }

    /// <summary>Starts a thread and returns its comment's id.</summary>
    public async Task<long> PostAsync(
        CommentUser user, string type, long id, string body, CancellationToken cancellationToken = default) =>
        (await For<PostComment>(user).StartAsync(user, new(type, id), body, key: null, cancellationToken)).Comment.Id;

    /// <summary>Replies to a comment and returns the reply's id.</summary>
    public async Task<long> ReplyAsync(
        CommentUser user, long commentId, string body, CancellationToken cancellationToken = default) =>
        (await For<PostComment>(user).ReplyAsync(user, commentId, body, key: null, andClose: false, cancellationToken))
            .Comment.Id;

    /// <summary>Replaces the text of a comment that is still at the given version. Versions count from 1.</summary>
    public Task EditAsync(
        CommentUser user, long commentId, string body, int version, CancellationToken cancellationToken = default) =>
        For<EditComment>(user).RunAsync(user, commentId, body, version, cancellationToken);

    /// <summary>Closes the thread that a primary comment starts.</summary>
    public Task CloseAsync(CommentUser user, long commentId, CancellationToken cancellationToken = default) =>
        For<ChangeStatus>(user).RunAsync(user, commentId, ThreadStatus.Closed, cancellationToken);

    /// <summary>Reopens the thread that a primary comment starts.</summary>
    public Task ReopenAsync(CommentUser user, long commentId, CancellationToken cancellationToken = default) =>
        For<ChangeStatus>(user).RunAsync(user, commentId, ThreadStatus.Open, cancellationToken);

    /// <summary>Checks the tenant's whole log, and its comments against it. The caller decides who may ask.</summary>
    /// <param name="earlierHead">A digest from an earlier export, which must still be in the chain.</param>
    /// <param name="cancellationToken">Cancels the check.</param>
    public Task<LogVerification> VerifyLogAsync(
        string? earlierHead = null, CancellationToken cancellationToken = default) =>
        Get<VerifyLog>().RunAsync(earlierHead, cancellationToken);

    private T For<T>(CommentUser user)
        where T : notnull
    {
        Get<CommentTables>().RequireTenantOf(user);
        return Get<T>();
    }

    // Resolved on use: most requests that take this class only count threads.
    private T Get<T>()
        where T : notnull => _services.GetRequiredService<T>();
}
