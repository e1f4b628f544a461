using Comments.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Comments.Upgrade;

internal sealed class UpgradeFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddScoped<ITenantUpgrade, ConvertReadState>()
        .AddJob<UpgradeTenants>(first: TimeSpan.FromSeconds(2), failureLevel: LogLevel.Information);

    public override void AddTables(TableMapper tables)
    {
        tables.Add<OldFollow>("comment_thread_follows", OldFollow.Map);
        tables.Add<OldRead>("comment_thread_reads", OldRead.Map);
    }
}
