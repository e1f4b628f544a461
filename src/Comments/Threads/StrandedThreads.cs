using Comments.Core;

namespace Comments.Threads;

/// <summary>Finds the open threads whose assignee has left, or can no longer see them.</summary>
internal sealed class StrandedThreads(CommentTables tables, CommentAccess access, ICommentHost host)
{
    /// <summary>One query for each person who has open threads, since each has a rule of their own.</summary>
    public async Task<List<long>> IdsAsync(CommentUser user, CancellationToken cancellationToken)
    {
        var open = access.WhereVisible(
            tables.Comments.Where(thread => thread.AssigneeId != null && thread.Status == ThreadStatus.Open), user);
        var assigned = await open.Select(thread => new { thread.Id, thread.AssigneeId }).ToListAsync(cancellationToken);
        var stranded = assigned.Select(thread => thread.Id).ToHashSet();
        var people = assigned is [] ? [] : await host.GetPeopleAsync(
            [.. assigned.Select(thread => thread.AssigneeId!).Distinct()], cancellationToken);
        foreach (var person in people.Where(person => person.IsActive))
        {
            var theirs = tables.Comments.Where(thread => thread.AssigneeId == person.Id && thread.Status == ThreadStatus.Open);
            stranded.ExceptWith(await access.WhereVisible(theirs, person.In(user.TenantId))
                .Select(thread => thread.Id).ToListAsync(cancellationToken));
        }

        return [.. stranded];
    }
}
