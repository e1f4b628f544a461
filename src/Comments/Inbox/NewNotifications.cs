using Comments.Core;

namespace Comments.Inbox;

/// <summary>Adds notifications to the transaction that is open, and tells their listeners.</summary>
internal sealed class NewNotifications(CommentTables tables, IEnumerable<INotificationListener> listeners)
{
    /// <summary>Those of the action that is under way.</summary>
    public IEnumerable<Notification> Pending => tables.Db.Set<Notification>().Local;

    public void Add(string userId, NotificationKind kind, Comment about, string actorId, DateTime now)
    {
        var notification = new Notification
        {
            TenantId = about.TenantId,
            UserId = userId,
            Kind = kind,
            ActorId = actorId,
            CommentableType = about.CommentableType,
            CommentableId = about.CommentableId,
            CommentId = about.Id,
            CreatedAt = now,
        };
        tables.Db.Add(notification);
        foreach (var listener in listeners)
        {
            listener.Added(notification);
        }
    }
}
