using Comments.Core;
using Comments.Inbox;

namespace Comments.Reminders;

/// <summary>
/// Reminds the current tenant's assignees the day before a due date, and on the day after. Each thread notes its next
/// reminder under the tenant's lock, so one is given once however many instances run.
/// </summary>
internal sealed class GiveReminders(
    CommentTables tables, CommentAccess access, ICommentHost host, TenantLock tenantLock, NewNotifications notifications,
    TimeProvider clock)
{
    private const int BatchSize = 50;

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        var today = await host.DayOfAsync(clock.Now(), cancellationToken);
        var due = tables.Comments.Where(thread => thread.Status == ThreadStatus.Open && thread.RemindOn <= today);
        foreach (var ids in (await due.Select(thread => thread.Id).ToListAsync(cancellationToken)).Chunk(BatchSize))
        {
            var batch = due.Where(thread => ids.Contains(thread.Id));
            Dictionary<(long, string?), string?> recipients = [];
            foreach (var thread in await batch.AsNoTracking().ToListAsync(cancellationToken))
            {
                recipients[(thread.Id, thread.AssigneeId)] = await RecipientAsync(thread, cancellationToken);
            }

            await tenantLock.RunAsync(
                async _ =>
                {
                    var threads = await batch.AsTracking().ToListAsync();
                    foreach (var thread in threads)
                    {
                        // One that has changed hands meanwhile waits for the next round.
                        if (recipients.TryGetValue((thread.Id, thread.AssigneeId), out var recipient))
                        {
                            await RemindAsync(thread, recipient, today);
                        }
                    }

                    return threads.Count;
                },
                cancellationToken);
        }
    }

    private async Task RemindAsync(Comment thread, string? userId, DateOnly today)
    {
        var isLate = thread.DueOn < today;
        thread.RemindOn = isLate ? null : thread.DueOn?.AddDays(1);
        if (userId is not null)
        {
            var kind = isLate ? NotificationKind.Overdue : NotificationKind.DueSoon;
            await notifications.AddReminderAsync(userId, kind, thread, clock.Now());
        }
    }

    /// <summary>Its assignee, or its author if it has no assignee who can see it.</summary>
    private async Task<string?> RecipientAsync(Comment thread, CancellationToken cancellationToken)
    {
        var people = await host.GetPeopleAsync(
            [.. new[] { thread.AssigneeId, thread.CreatedBy }.OfType<string>().Distinct()], cancellationToken);
        foreach (var person in people.OrderBy(person => person.Id != thread.AssigneeId))
        {
            if (await access.MayReadAsync(person, ItemKey.Of(thread), thread.Firm, cancellationToken))
            {
                return person.Id;
            }
        }

        return null;
    }
}
