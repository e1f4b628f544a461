using Comments.Core;

namespace Comments.Threads;

/// <summary>Follows and mutes. It takes the tenant's lock because posting writes the same rows.</summary>
internal sealed class ChangeFollowing(CommentTables tables, CommentAccess access, ThreadReaders readers, TenantLock tenantLock)
{
    /// <summary>Follows or mutes the thread that a comment is in, and returns that comment.</summary>
    public async Task<Comment> OfThreadAsync(
        CommentUser user, long id, Subscription subscription, CancellationToken cancellationToken)
    {
        var comment = await access.RequireCommentAsync(user, id, cancellationToken);
        await tenantLock.RunWithoutSavingAsync(
            async _ =>
            {
                await readers.AddMissingAsync(readers.Threads([comment.ThreadId]), user.Id);
                return await ThreadReaders.SubscribeAsync(
                    readers.In([comment.ThreadId]).Where(reader => reader.UserId == user.Id), subscription);
            },
            cancellationToken);
        return comment;
    }

    public async Task OfItemAsync(
        CommentUser user, ItemKey item, bool following, CancellationToken cancellationToken)
    {
        await access.RequireAsync(user, item, cancellationToken);
        var (type, id) = item;
        var mine = access.Within(tables.Of<ItemFollow>(), user, item, withRelated: false)
            .Where(follow => follow.UserId == user.Id);
        await tenantLock.ReplaceAsync(
            mine,
            following
                ? new() { TenantId = user.TenantId, CommentableType = type, CommentableId = id, UserId = user.Id }
                : null,
            cancellationToken);
    }
}
