using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Comments.Core;
using Comments.Import;
using Comments.Posting;
using Comments.Redaction;
using Comments.Threads;
using Comments.Verification;
using Microsoft.Extensions.DependencyInjection;

namespace Comments;

/// <summary>
/// What a host's own code can ask of the module, within the current tenant. The access rules hold here as they do
/// over HTTP, and a refusal throws <see cref="CommentRefusedException"/>. A change saves the context, in the host's
/// transaction if one is open and otherwise in one of its own.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in the type of the key alone.")]
public sealed class Discussions
{
    private readonly IServiceProvider _services;

    internal Discussions(IServiceProvider services) => _services = services;

    /// <summary>Counts the threads of a whole list in one query.</summary>
    /// <param name="type">The items' <see cref="ICommentable.Type"/>.</param>
    /// <param name="ids">Their ids. A query is composed into the SQL, which suits a list of any length.</param>
    /// <param name="cancellationToken">Cancels the query.</param>
    /// <returns>An entry for each item that has threads and that the current user may see.</returns>
    [OverloadResolutionPriority(1)] // So that [1, 2] still means longs.
    public Task<IReadOnlyDictionary<long, CommentSummary>> SummarizeAsync(
        string type, IEnumerable<long> ids, CancellationToken cancellationToken = default) =>
        SummarizeAsync<long>(type, ids, cancellationToken);

    /// <inheritdoc cref="SummarizeAsync(string, IEnumerable{long}, CancellationToken)"/>
    public async Task<IReadOnlyDictionary<TKey, CommentSummary>> SummarizeAsync<TKey>(
        string type, IEnumerable<TKey> ids, CancellationToken cancellationToken = default)
        where TKey : notnull
    {
        var model = Get<Commentables>().Registered(type);
        return await Get<CurrentUser>().FindAsync(cancellationToken) is { } user
            ? await Get<ReadThreads>().SummarizeAsync(user, model.Type, ids, cancellationToken)
            : [];
    }

    /// <summary>
    /// The item that a comment is about, or null if the current user may not see it. For a Guid or string key, its id
    /// is the number that the log has for it.
    /// </summary>
    public async Task<CommentParent?> FindParentAsync(long commentId, CancellationToken cancellationToken = default)
    {
        var access = Get<CommentAccess>();
        return await Get<CurrentUser>().FindAsync(cancellationToken) is { } user
            && await access.WhereVisible(Get<CommentTables>().Comments, user).AsNoTracking()
                .FirstOrDefaultAsync(comment => comment.Id == commentId, cancellationToken) is { } found
            ? await access.DescribeAsync(ItemKey.Of(found), cancellationToken)
            : null;
    }

    /// <summary>An item's threads, open and closed, in the order of their ids and each with all of its replies.</summary>
    /// <param name="user">Who reads.</param>
    /// <param name="type">The item's <see cref="ICommentable.Type"/>.</param>
    /// <param name="id">The item's key.</param>
    /// <param name="after">The id of the last thread already read, to go on from it.</param>
    /// <param name="count">How many threads at most.</param>
    /// <param name="cancellationToken">Cancels the query.</param>
    public async Task<IReadOnlyList<DiscussionThread>> GetThreadsAsync(
        CommentUser user, string type, object id, long after = 0, int count = 100,
        CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var item = await LocateAsync(user, type, id, cancellationToken);
        return await Get<ReadThreads>().OnItemAsync(user, item, after, count, cancellationToken);
    }

    /// <summary>The whole thread that a comment is in.</summary>
    public async Task<DiscussionThread> GetThreadAsync(
        CommentUser user, long commentId, CancellationToken cancellationToken = default) =>
        await (await ForAsync<ReadThreads>(user, cancellationToken)).HoldingAsync(user, commentId, cancellationToken);

    /// <summary>Counts the open threads that are assigned to a user, and that they may see.</summary>
    public async Task<int> CountAssignedAsync(CommentUser user, CancellationToken cancellationToken = default) =>
        await (await ForAsync<ReadThreads>(user, cancellationToken)).CountAssignedAsync(user, cancellationToken);

    /// <summary>Starts a thread and returns its comment's id.</summary>
    public Task<long> PostAsync(
        CommentUser user, string type, long id, string body, CancellationToken cancellationToken = default) =>
        PostAsync(user, type, (object)id, body, cancellationToken);

    /// <summary>Starts a thread on an item with any kind of key, and returns its comment's id.</summary>
    public Task<long> PostAsync(
        CommentUser user, string type, object id, string body, CancellationToken cancellationToken = default) =>
        PostDraftAsync(user, type, id, new(body), cancellationToken);

    /// <summary>Starts a thread that is shared, assigned or has files, and returns its comment's id.</summary>
    public async Task<long> PostDraftAsync(
        CommentUser user, string type, object id, CommentDraft draft, CancellationToken cancellationToken = default)
    {
        var item = await LocateAsync(user, type, id, cancellationToken);
        return (await Get<PostComment>().StartAsync(user, item, NewComment.Of(draft), cancellationToken)).Comment.Id;
    }

    /// <summary>Replies to a comment and returns the reply's id.</summary>
    public Task<long> ReplyAsync(
        CommentUser user, long commentId, string body, CancellationToken cancellationToken = default) =>
        ReplyDraftAsync(user, commentId, new(body), cancellationToken);

    /// <summary>Replies with files, or with a new assignee or due date, and returns the reply's id.</summary>
    public async Task<long> ReplyDraftAsync(
        CommentUser user, long commentId, CommentDraft draft, CancellationToken cancellationToken = default)
    {
        var post = await ForAsync<PostComment>(user, cancellationToken);
        return (await post.ReplyAsync(user, commentId, NewComment.Of(draft), cancellationToken)).Comment.Id;
    }

    /// <summary>Replaces the text of a comment that is still at the given version. Versions count from 1.</summary>
    public async Task EditAsync(
        CommentUser user, long commentId, string body, int version, CancellationToken cancellationToken = default) =>
        await (await ForAsync<EditComment>(user, cancellationToken))
            .RunAsync(user, commentId, body, version, cancellationToken);

    /// <summary>Starts an internal thread about the shared one that a comment is in, and returns its comment's id.</summary>
    public async Task<long> DiscussInternallyAsync(
        CommentUser user, long commentId, string body, CancellationToken cancellationToken = default)
    {
        var post = await ForAsync<PostComment>(user, cancellationToken);
        return (await post.DiscussInternallyAsync(user, commentId, new(body), cancellationToken)).Comment.Id;
    }

    /// <summary>Sets a thread's assignee, by handle, and its due date. Null clears either.</summary>
    public async Task AssignAsync(
        CommentUser user, long commentId, string? assignee, DateOnly? due, CancellationToken cancellationToken = default) =>
        await (await ForAsync<AssignThread>(user, cancellationToken))
            .RunAsync(user, commentId, new(assignee ?? "", due?.ToIso() ?? ""), cancellationToken);

    /// <summary>Closes the thread that a primary comment starts.</summary>
    public async Task CloseAsync(CommentUser user, long commentId, CancellationToken cancellationToken = default) =>
        await (await ForAsync<ChangeStatus>(user, cancellationToken))
            .RunAsync(user, commentId, ThreadStatus.Closed, cancellationToken);

    /// <summary>Reopens the thread that a primary comment starts.</summary>
    public async Task ReopenAsync(CommentUser user, long commentId, CancellationToken cancellationToken = default) =>
        await (await ForAsync<ChangeStatus>(user, cancellationToken))
            .RunAsync(user, commentId, ThreadStatus.Open, cancellationToken);

    /// <summary>
    /// Brings in an item's comments from another system, all or none, with their authors and dates. Nobody is
    /// notified, and the log says who imported them and when.
    /// </summary>
    /// <param name="user">The moderator who imports.</param>
    /// <param name="type">The item's <see cref="ICommentable.Type"/>.</param>
    /// <param name="id">The item's key.</param>
    /// <param name="comments">In any order. Those that an earlier call brought in are passed over.</param>
    /// <param name="cancellationToken">Cancels the import until it has begun to write.</param>
    /// <returns>Each comment's id here, by its source id.</returns>
    public async Task<IReadOnlyDictionary<string, long>> ImportAsync(
        CommentUser user, string type, object id, IEnumerable<ImportedComment> comments,
        CancellationToken cancellationToken = default)
    {
        var item = await LocateAsync(user, type, id, cancellationToken);
        return await Get<ImportComments>().RunAsync(user, item, comments, cancellationToken);
    }

    /// <summary>Checks the tenant's whole log, and its comments against it. The caller decides who may ask.</summary>
    /// <param name="earlierHead">A digest from an earlier export, which must still be in the chain.</param>
    /// <param name="cancellationToken">Cancels the check.</param>
    public async Task<LogVerification> VerifyLogAsync(
        string? earlierHead = null, CancellationToken cancellationToken = default) =>
        await (await ReadyAsync<VerifyLog>(cancellationToken)).RunAsync(earlierHead, cancellationToken);

    /// <summary>
    /// Erases every text of a comment for good, and logs when and why. The caller decides who may ask. On SQLite it
    /// then rewrites the whole file, and throws <see cref="IOException"/> if only that failed. Calling again is safe.
    /// </summary>
    /// <param name="commentId">The comment.</param>
    /// <param name="reason">Shown in place of the text. Up to 500 characters.</param>
    /// <param name="actorId">Who does it. Null for an operator.</param>
    /// <param name="cancellationToken">Cancels the call until it has begun to write.</param>
    /// <returns>The log's head. Keep it, because an earlier one no longer proves the entries up to the comment's.</returns>
    public async Task<string> RedactAsync(
        long commentId, string reason, string? actorId = null, CancellationToken cancellationToken = default) =>
        await (await ReadyAsync<RedactComment>(cancellationToken)).RunAsync(commentId, reason, actorId, cancellationToken);

    private async Task<ItemKey> LocateAsync(
        CommentUser user, string type, object id, CancellationToken cancellationToken) =>
        await (await ForAsync<Commentables>(user, cancellationToken)).LocateAsync(user, type, id, cancellationToken);

    private async Task<T> ForAsync<T>(CommentUser user, CancellationToken cancellationToken)
        where T : notnull
    {
        Get<CommentTables>().RequireTenantOf(user);
        var service = await ReadyAsync<T>(cancellationToken);
        await Get<TenantUpgrades>().FinishAsync(_services, cancellationToken);
        return service;
    }

    private async Task<T> ReadyAsync<T>(CancellationToken cancellationToken)
        where T : notnull
    {
        await Get<SchemaCheck>().RequireCurrentAsync(Get<CommentTables>().Db, cancellationToken);
        return Get<T>();
    }

    // Resolved on use: most requests that take this class only count threads.
    private T Get<T>()
        where T : notnull => _services.GetRequiredService<T>();
}
