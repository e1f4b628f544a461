using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Redaction;

internal sealed class RedactionFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddScoped<RedactComment>()
        .AddJob<PendingScrubs>(first: TimeSpan.FromSeconds(2), every: TimeSpan.FromHours(1), failureLevel: LogLevel.Information);
}
