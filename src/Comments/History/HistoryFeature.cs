using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.History;

internal sealed class HistoryFeature : Feature
{
    public override void AddServices(IServiceCollection services) => services
        .AddTransient<ICommentListener, RefuseStaleClosing>()
        .AddScoped<CompareItems>()
        .AddScoped<LogHostEvents>()
        .AddScoped<ReadVersions>();

    public override void AddTables(TableMapper tables)
    {
        tables.Add<ItemVersion>("comment_item_versions", entity => ItemVersion.Map(entity, tables.Prefix));
        tables.Add<ItemLink>("comment_item_links", entity => ItemLink.Map(entity, tables.Prefix));
    }
}
