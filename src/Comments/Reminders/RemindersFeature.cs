using Comments.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Reminders;

internal sealed class RemindersFeature : Feature
{
    public override void AddServices(IServiceCollection services) =>
        services.AddScoped<GiveReminders>().AddJob<ReminderJob>(every: TimeSpan.FromMinutes(1));
}
