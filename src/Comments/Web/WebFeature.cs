using Comments.Core;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Comments.Web;

internal sealed class WebFeature : Feature
{
    public override void AddServices(IServiceCollection services)
    {
        services.AddOptions<CommentOptions>()
            .Validate(options => options.WriteQueueLength >= 0, "Comments:WriteQueueLength must be 0 or more.")
            .Validate(options => options.WritesPerMinute > 0, "Comments:WritesPerMinute must be 1 or more.")
            .Validate(options => options.ExportsPerMinute > 0, "Comments:ExportsPerMinute must be 1 or more.")
            .Validate(
                options => options.PublicUrl
                    is null or { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "", Fragment: "" },
                "Comments:PublicUrl must be an address such as https://grc.example.com.");
        services.AddControllersWithViews().ConfigureApplicationPartManager(InternalParts.AddTo);
        services.AddOptions<MvcOptions>().Configure<IOptions<CommentOptions>>(
            (mvc, comments) => mvc.Conventions.Add(new RoutePrefixConvention(comments.Value)));
        services
            .AddHttpContextAccessor()
            .AddSingleton<RateLimits>()
            .AddSingleton<RouteCheck>()
            .AddSingleton<IStartupFilter>(provider => provider.GetRequiredService<RouteCheck>())
            .AddScoped<ElementIds>()
            .AddScoped<HostLayout>()
            .AddScoped<Links>()
            .AddScoped<RefusalResults>()
            .AddScoped<RequestGate>();
    }
}
