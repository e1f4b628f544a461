using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Import;

internal sealed class ImportFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services.AddScoped<ImportComments>();
}
