using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Export;

internal sealed class ExportFeature : Feature
{
    public override void AddServices(IServiceCollection services) =>
        services.AddScoped<ExportLog>().AddScoped<ExportThreads>().AddScoped<IssueExport>();
}
