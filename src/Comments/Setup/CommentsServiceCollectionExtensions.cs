using Comments.Core;
using Comments.Setup;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Comments;

/// <summary>Registers the module.</summary>
public static class CommentsServiceCollectionExtensions
{
    /// <summary>Adds the module's services, routes and view components.</summary>
    /// <typeparam name="TContext">The host's context, whose model calls <c>AddComments</c>.</typeparam>
    /// <typeparam name="THost">Says who is asking. It is created once a request.</typeparam>
    /// <param name="services">The host's services.</param>
    /// <param name="configure">Runs after the <c>Comments</c> section of the configuration is read.</param>
    public static IServiceCollection AddComments<TContext, THost>(
        this IServiceCollection services, Action<CommentOptions>? configure = null)
        where TContext : DbContext, ICommentsDbContext
        where THost : class, ICommentHost
    {
        services.AddOptions<CommentOptions>()
            .BindConfiguration("Comments")
            .Configure(configure ?? (_ => { }))
            .ValidateOnStart();
        foreach (var feature in Features.All)
        {
            feature.AddServices(services);
        }

        return services
            .AddScoped<ICommentHost, THost>()
            .AddScoped(provider => new CommentTables(provider.GetRequiredService<TContext>()))
            .AddScoped(provider => new Discussions(provider))
            .AddScoped(provider => new HostLog(provider));
    }

    /// <summary>Lets one more model be discussed. It needs no migration.</summary>
    /// <typeparam name="TCommentable">An <see cref="ICommentable"/> or an <see cref="ICommentable{TKey}"/>.</typeparam>
    public static IServiceCollection AddCommentable<TCommentable>(this IServiceCollection services)
        where TCommentable : class
    {
        var contracts = Array.FindAll(Commentables.Contracts, typeof(TCommentable).IsAssignableTo);
        if (contracts.Length == 0)
        {
            throw new InvalidOperationException(
                $"{typeof(TCommentable).Name} must implement ICommentable<TKey>, with int, long, Guid or string as TKey.");
        }

        services.TryAddEnumerable(contracts.Select(contract => ServiceDescriptor.Scoped(contract, typeof(TCommentable))));
        return services;
    }
}
