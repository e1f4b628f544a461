using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Upgrade;

internal sealed class UpgradeFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services.AddScoped<ITenantUpgrade, ConvertReadState>();

    public override void AddTables(TableMapper tables)
    {
        tables.Add<OldFollow>("comment_thread_follows", OldFollow.Map);
        tables.Add<OldRead>("comment_thread_reads", OldRead.Map);
    }
}
