using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Redaction;

internal sealed class RedactionFeature : Feature
{
    public override void AddServices(IServiceCollection services) =>
        services.AddScoped<RedactComment>().AddScoped<PendingScrubs>().AddHostedService<ScrubWorker>();
}
