namespace Comments.Inbox;

/// <summary>Is told of each new notification, inside the transaction and before it is saved.</summary>
internal interface INotificationListener
{
    void Added(Notification notification);
}
