namespace Comments.Inbox;

/// <summary>Is given the notifications of one action, inside its transaction.</summary>
internal interface INotificationListener
{
    Task AddedAsync(IQueryable<Notification> added);
}
