using Comments.Core;

namespace Comments.Reminders;

/// <summary>Gives reminders in each tenant that may have one due.</summary>
internal sealed class ReminderJob(CommentTables tables, JobRunner runner, TimeProvider clock) : IJob
{
    public Task RunAsync(CancellationToken stopping)
    {
        // No time zone is more than a day ahead.
        var latest = DateOnly.FromDateTime(clock.Now()).AddDays(1);
        var tenantIds = tables.InEveryTenant<Comment>()
            .Where(thread => thread.Status == ThreadStatus.Open && thread.RemindOn <= latest)
            .Select(thread => thread.TenantId);
        return runner.ForEachTenantAsync(tenantIds, (GiveReminders reminders) => reminders.RunAsync(stopping), stopping);
    }
}
