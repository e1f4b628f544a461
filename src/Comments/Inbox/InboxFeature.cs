using Comments.Core;
using Comments.Threads;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Inbox;

internal sealed class InboxFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddScoped<InboxLink>()
        .AddScoped<ItemFollowers>()
        .AddScoped<NewNotifications>()
        .AddScoped<ReadInbox>()
        .AddScoped<IPermalinkListener, OpenNotifications>()
        .AddTransient<ICommentListener, Notifier>();

    public override void AddTables(TableMapper tables) =>
        tables.Add<Notification>("comment_notifications", entity => Notification.Map(entity, tables.Prefix));
}
