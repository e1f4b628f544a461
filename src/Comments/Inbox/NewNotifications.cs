using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>Adds notifications under the tenant's lock, in a number of statements that does not depend on how many.</summary>
internal sealed class NewNotifications(CommentTables tables, ThreadReaders readers, IEnumerable<INotificationListener> listeners)
{
    public async Task AddReminderAsync(string userId, NotificationKind kind, Comment thread, DateTime now)
    {
        await readers.AddMissingAsync(readers.Threads([thread.Id]), userId);
        await AddAsync(thread.Id, [new(userId, kind, thread.Id)], actorId: "", now);
    }

    /// <summary>For people who have a row in the thread.</summary>
    public async Task AddAsync(long threadId, List<Recipient> recipients, string actorId, DateTime now)
    {
        foreach (var same in recipients.GroupBy(recipient => (recipient.Kind, recipient.CommentId), recipient => recipient.UserId))
        {
            var kind = same.Key.Kind.Word();
            await tables.Db.ExecuteInsertAsync(
                typeof(Notification),
                ThreadReaders.Pair(readers.Threads([same.Key.CommentId]), [.. same]).Select(one => new
                {
                    one.Comment.TenantId,
                    one.UserId,
                    Kind = kind,
                    ActorId = actorId,
                    one.Comment.CommentableType,
                    one.Comment.CommentableId,
                    CommentId = one.Comment.Id,
                    one.Comment.ThreadId,
                    CreatedAt = now,
                }));
        }

        // The new ones are those past the latest that each reader's row knows of.
        var (rows, inThread) = (readers.In([threadId]), tables.InEveryTenant<Notification>().Where(n => n.ThreadId == threadId));
        foreach (var listener in listeners)
        {
            await listener.AddedAsync(
                from reader in rows
                join n in inThread on reader.UserId equals n.UserId
                where n.Id > (reader.LastNotificationId ?? 0)
                select n);
        }

        await rows.Where(reader => inThread.Any(n => n.UserId == reader.UserId && n.Id > (reader.LastNotificationId ?? 0)))
            .ExecuteUpdateAsync(set => set
                .SetProperty(
                    reader => reader.UnreadNotificationsFrom,
                    reader => reader.UnreadNotificationsFrom ?? (reader.LastNotificationId ?? 0) + 1)
                .SetProperty(
                    reader => reader.LastNotificationId,
                    reader => inThread.Where(n => n.UserId == reader.UserId).Max(n => (long?)n.Id))
                .SetProperty(
                    reader => reader.LastMentionId,
                    reader => inThread
                        .Where(n => n.UserId == reader.UserId && n.Id > (reader.LastNotificationId ?? 0)
                            && n.Kind == NotificationKind.Mention)
                        .Max(n => (long?)n.Id) ?? reader.LastMentionId));
    }
}

internal sealed record Recipient(string UserId, NotificationKind Kind, long CommentId);
