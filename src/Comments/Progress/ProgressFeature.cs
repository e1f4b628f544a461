using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Progress;

internal sealed class ProgressFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services.AddScoped<ProgressPanel>();
}
