using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Webhooks;

internal sealed class WebhooksFeature : Feature
{
    public override void AddServices(IServiceCollection services)
    {
        services.AddOptions<CommentOptions>().Validate(
            options => AddressRule.Parse(options.Api.AllowedNetworks) is not null,
            "Comments:Api:AllowedNetworks must list IP addresses or networks, such as 10.1.2.3,192.168.0.0/16.");
        services
            .AddSingleton<WebhookSecrets>()
            .AddSingleton<WebhookSender>()
            .AddSingleton<WebhookPolling>()
            .AddJob<WebhookJob>(every: TimeSpan.FromSeconds(1), when: options => options.Api.IsOn)
            .AddScoped<ChangeWebhooks>()
            .AddScoped<Deliver>()
            .AddScoped<SendEvents>();
    }

    public override void AddTables(TableMapper tables)
    {
        tables.Add<Webhook>("comment_webhooks", Webhook.Map);
        tables.Add<WebhookAttempt>("comment_webhook_attempts", WebhookAttempt.Map);
    }
}
