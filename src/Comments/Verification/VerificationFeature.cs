using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Verification;

internal sealed class VerificationFeature : Feature
{
    public override void AddServices(IServiceCollection services) =>
        services.AddScoped<FileCheck>().AddScoped<ItemCheck>().AddScoped<VerifyLog>();
}
