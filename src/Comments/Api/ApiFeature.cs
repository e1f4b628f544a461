using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Api;

internal sealed class ApiFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddSingleton<ListParameters>()
        .AddScoped<ApiGate>()
        .AddScoped<Describe>()
        .AddScoped<EventFeed>()
        .AddScoped<PageThreads>()
        .AddScoped<QueryParameters>();
}
