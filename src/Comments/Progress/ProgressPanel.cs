using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Progress;

/// <summary>
/// An item's threads and its related items', counted by branch and by assignee. Draws nothing if there are none.
/// </summary>
internal sealed class ProgressPanel(
    CommentTables tables, Commentables models, CommentAccess access, Branches branches, ThreadLocator locator,
    Authors authors, ICommentHost host, TimeProvider clock) : Panel
{
    protected override async Task<(string View, object Model)?> LoadAsync(
        HttpContext http, CommentUser user, string? type, object? id)
    {
        var (item, aborted) = (await models.LocateAsync(user, type, id, http.RequestAborted), http.RequestAborted);
        if (!await access.MaySeeAsync(user, item, aborted))
        {
            return null;
        }

        var onItems = await access.Within(tables.Of<ItemTotal>(), user, item, withRelated: true)
            .Select(one => new ThreadCount { Type = one.CommentableType, ItemId = one.CommentableId, All = one.Threads, Open = one.OpenThreads })
            .ToListAsync(aborted);
        if (onItems.Count == 0)
        {
            return null;
        }

        // Few threads have an assignee or a due date, and each kind has an index of its own.
        var parts = access.Parts(tables.Comments.Where(comment => comment.Status != null), user, item, withRelated: true);
        var today = await host.DayOfAsync(clock.Now(), aborted);
        var assigned = await CountByAssignee(parts, today).ToListAsync(aborted);
        var overdue = await CountOverdueByItem(parts, today).ToListAsync(aborted);
        await authors.LoadAsync(assigned.Select(count => count.AssigneeId), aborted);

        var all = new ThreadQuery { Item = item, Related = models.Registered(type).Related is not null };
        var total = RowOf("All", all, [.. onItems, .. overdue]);
        var byItem = onItems.Concat(overdue).ToLookup(count => new ItemKey(count.Type, count.ItemId));
        var related = byItem.Select(counts => counts.Key).Where(key => key != item).ToList();
        var grouped = related is [] ? [] : await branches.GroupAsync(user, related[0].Type, related.ConvertAll(key => key.Id), aborted);
        List<ProgressRow> byBranch =
        [
            RowOf($"This {item.Type.AsWords()}", all with { Related = false }, [.. byItem[item]]),
            .. grouped.Select(branch => RowOf(
                branch.Label,
                all.With(ThreadFilters.Branch, branch.Key),
                [.. branch.Items.SelectMany(number => byItem[new(branch.Type, number)])])),
        ];
        List<ProgressRow> byAssignee =
        [
            .. assigned
                .GroupBy(count => count.AssigneeId!, (assigneeId, counts) => (Person: authors[assigneeId], Counts: counts.ToList()))
                .OrderBy(one => one.Person.Name, StringComparer.InvariantCultureIgnoreCase)
                .Select(one => RowOf(one.Person.NameWithStatus, all.With(ThreadFilters.Assignee, $"@{one.Person.Handle}"), one.Counts)),
        ];
        byAssignee.Add(new(
            "Not assigned",
            all.With(ThreadFilters.Assignee, AssigneeFilter.Nobody),
            total.Open - byAssignee.Sum(row => row.Open),
            total.Overdue - byAssignee.Sum(row => row.Overdue),
            total.Closed - byAssignee.Sum(row => row.Closed)));
        return ("Progress/Views/Panel", new ProgressChart(
            await locator.PageOfAsync(item, aborted),
            total,
            byBranch.Count > 1 ? byBranch.FindAll(row => row.Total > 0) : [],
            byAssignee.FindAll(row => row.Total > 0)));
    }

    private static ProgressRow RowOf(string label, ThreadQuery query, List<ThreadCount> counts) => new(
        label, query, counts.Sum(count => count.Open), counts.Sum(count => count.Overdue), counts.Sum(count => count.All - count.Open));

    private static IQueryable<ThreadCount> CountByAssignee(List<Part<Comment>> parts, DateOnly today) => parts
        .Select(part => part.Where(thread => thread.AssigneeId != null).Rows.GroupBy(thread => thread.AssigneeId).Select(same => new ThreadCount
        {
            AssigneeId = same.Key,
            All = same.Count(),
            Open = same.Count(thread => thread.Status == ThreadStatus.Open),
            Overdue = same.Count(thread => thread.Status == ThreadStatus.Open && thread.DueOn < today),
        }))
        .Aggregate(Queryable.Concat);

    private static IQueryable<ThreadCount> CountOverdueByItem(List<Part<Comment>> parts, DateOnly today) => parts
        .Select(part => part.Where(thread => thread.Status == ThreadStatus.Open && thread.DueOn < today).Rows
            .GroupBy(thread => thread.CommentableId)
            .Select(same => new ThreadCount { Type = part.Type, ItemId = same.Key, Overdue = same.Count() }))
        .Aggregate(Queryable.Concat);

    private sealed class ThreadCount
    {
        public string Type { get; init; } = "";

        public long ItemId { get; init; }

        public string? AssigneeId { get; init; }

        public int All { get; init; }

        public int Open { get; init; }

        public int Overdue { get; init; }
    }
}

internal sealed class CommentProgressViewComponent : ViewComponent
{
    public Task<IHtmlContent> InvokeAsync(string type, object id) => Panel.DrawAsync<ProgressPanel>(ViewContext, type, id);
}
