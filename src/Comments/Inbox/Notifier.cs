using Comments.Core;
using Comments.Threads;

namespace Comments.Inbox;

/// <summary>
/// Decides who is notified of a change, and who follows its thread from then on. Followers' access is checked when a
/// notification is shown or mailed, which keeps the lock short however many there are.
/// </summary>
internal sealed class Notifier(ItemFollowers itemFollowers, ThreadReaders readers, NewNotifications notifications)
    : ICommentListener
{
    private List<string> _itemFollowers = [];

    public async Task PrepareAsync(Intent intent, CancellationToken cancellationToken)
    {
        if (intent.Event is not (LogEvent.CommentEdited or LogEvent.CommentImported))
        {
            _itemFollowers = await itemFollowers.OfAsync(intent.Item, cancellationToken);
        }
    }

    public async Task SavedAsync(Intent intent, IReadOnlyList<Change> changes)
    {
        if (intent.Event == LogEvent.CommentImported)
        {
            return;
        }

        var (threadId, actorId) = (changes[0].Entry.ThreadId, intent.User.Id);
        var stored = await readers.In([threadId]).Select(reader => new { reader.UserId, reader.Subscription })
            .ToDictionaryAsync(reader => reader.UserId, reader => reader.Subscription);
        var newFollowers = changes.SelectMany(change => NewFollowers(change, stored)).Distinct().ToList();
        var followers = _itemFollowers.Where(userId => stored.GetValueOrDefault(userId) != Subscription.Muted)
            .Union(stored.Keys.Where(userId => stored[userId] == Subscription.Following)).Union(newFollowers).ToList();
        List<Recipient> recipients = [];
        foreach (var change in changes)
        {
            AddRecipients(recipients, change, followers);
        }

        recipients.RemoveAll(recipient => recipient.UserId == actorId);
        if (recipients.Select(recipient => recipient.UserId).Union(newFollowers).Except(stored.Keys).ToList() is [_, ..] missing)
        {
            await readers.AddAsync(readers.Threads([threadId]), missing);
        }

        if (newFollowers.Count > 0)
        {
            await ThreadReaders.SubscribeAsync(
                readers.In([threadId]).Where(reader => EF.MultipleParameters(newFollowers).Contains(reader.UserId)), Subscription.Following);
        }

        if (recipients.Count > 0)
        {
            await notifications.AddAsync(threadId, recipients, actorId, changes[0].Entry.OccurredAt);
        }
    }

    // A mention leaves a muted thread muted, but being assigned does not.
    private static IEnumerable<string> NewFollowers(Change change, Dictionary<string, Subscription?> stored) =>
        change.Entry.AssigneeId is { } assignee && assignee != change.FormerAssigneeId
            ? [assignee]
            : change.MentionedIds.Where(userId => stored.GetValueOrDefault(userId) is null);

    private static void AddRecipients(List<Recipient> recipients, Change change, List<string> followers)
    {
        void Add(IEnumerable<string> userIds, NotificationKind kind) =>
            recipients.AddRange(userIds.Select(userId => new Recipient(userId, kind, change.Comment.Id)));

        Add(change.MentionedIds, NotificationKind.Mention);
        switch (change.Entry.Event)
        {
            case LogEvent.CommentCreated:
                Add(followers.Except(change.MentionedIds), change.Comment.ParentId is null ? NotificationKind.Thread : NotificationKind.Reply);
                break;
            case LogEvent.CommentClosed:
                Add(followers, NotificationKind.Closed);
                break;
            case LogEvent.CommentReopened:
                Add(followers, NotificationKind.Reopened);
                break;
            case LogEvent.CommentAssigned:
                AddForAssignment(recipients, change, followers);
                break;
        }
    }

    // The old and the new assignee are told even if they have muted the thread, and nobody is told twice of one post.
    private static void AddForAssignment(List<Recipient> recipients, Change change, List<string> followers)
    {
        var (assignee, former) = (change.Entry.AssigneeId, change.FormerAssigneeId);
        foreach (var userId in followers.Union(new[] { assignee, former }.OfType<string>()))
        {
            var kind = (userId == assignee, userId == former) switch
            {
                (true, false) => NotificationKind.Assigned,
                (false, true) => NotificationKind.Unassigned,
                _ => NotificationKind.Replanned,
            };
            var existing = recipients.FindIndex(recipient => recipient.UserId == userId);
            var isMentioned = existing >= 0 && recipients[existing].Kind == NotificationKind.Mention;
            if (existing < 0 || (isMentioned && kind == NotificationKind.Assigned))
            {
                recipients.Add(new(userId, kind, change.Comment.Id));
            }
            else if (!isMentioned && kind != NotificationKind.Replanned)
            {
                recipients[existing] = recipients[existing] with { Kind = kind };
            }
        }
    }
}
