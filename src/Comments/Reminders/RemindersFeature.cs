using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Reminders;

internal sealed class RemindersFeature : Feature
{
    public override void AddServices(IServiceCollection services) =>
        services.AddScoped<GiveReminders>().AddSingleton<ReminderWorker>()
            .AddHostedService(provider => provider.GetRequiredService<ReminderWorker>());
}
