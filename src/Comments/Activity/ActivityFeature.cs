using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Activity;

internal sealed class ActivityFeature : Feature
{
    public override void AddServices(IServiceCollection services) =>
        services.AddScoped<ActivityPanel>().AddScoped<ReadLog>();
}
