using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace Comments.Core;

internal sealed class CoreFeature : Feature
{
    public override void AddServices(IServiceCollection services)
    {
        services.TryAddSingleton(TimeProvider.System);
        services
            .AddSingleton<IValidateOptions<CommentOptions>, PlatformCheck>()
            .AddSingleton<JobRunner>()
            .AddHostedService(provider => provider.GetRequiredService<JobRunner>())
            .AddSingleton<SchemaCheck>()
            .AddSingleton<TenantUpgrades>()
            .AddSingleton<WriteQueue>()
            .AddScoped<Acquaintances>()
            .AddScoped<Authors>()
            .AddScoped<Commentables>()
            .AddScoped<CommentAccess>()
            .AddScoped<CommentWriter>()
            .AddScoped<CurrentUser>()
            .AddScoped<Firms>()
            .AddScoped<TenantLock>();
    }

    public override void AddTables(TableMapper tables)
    {
        tables.Add<Comment>("comments", entity => Comment.Map(entity, tables));
        tables.Add<CommentVersion>("comment_versions", CommentVersion.Map);
        tables.Add<LogEntry>("comment_log", LogEntry.Map);
        tables.Add<LogHead>("comment_log_heads", LogHead.Map);
        tables.Add<StoredKey>("comment_keys", entity => StoredKey.Map(entity, tables.Prefix));
    }
}
