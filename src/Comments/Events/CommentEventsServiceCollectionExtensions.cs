using Comments.Core;
using Comments.Events;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Comments;

/// <summary>Registers the host's handlers.</summary>
public static class CommentEventsServiceCollectionExtensions
{
    /// <summary>
    /// Tells a handler of every event from now on. Its place in the log is kept under its class's name, so a renamed
    /// class starts again with the next event.
    /// </summary>
    public static IServiceCollection AddCommentHandler<THandler>(this IServiceCollection services)
        where THandler : class, ICommentHandler
    {
        var handler = new RegisteredHandler(typeof(THandler));
        var sameName = services.Where(service => !service.IsKeyedService)
            .Select(service => service.ImplementationInstance)
            .OfType<RegisteredHandler>()
            .FirstOrDefault(other => other.Name == handler.Name);
        if (sameName is not null && sameName != handler)
        {
            throw new InvalidOperationException($"Two comment event handlers are named {handler.Name}. Rename one.");
        }

        services.TryAddScoped<THandler>();
        if (sameName is null)
        {
            services.AddSingleton(handler).AddJob<HandlerJob<THandler>>(every: TimeSpan.FromSeconds(1));
        }

        return services;
    }
}
