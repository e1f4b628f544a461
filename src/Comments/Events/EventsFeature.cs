using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Events;

internal sealed class EventsFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services.AddTransient<ICommentListener, StartHandlers>();

    public override void AddTables(TableMapper tables) =>
        tables.Add<HandlerPlace>("comment_handler_places", HandlerPlace.Map);
}
