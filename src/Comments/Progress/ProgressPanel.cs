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
        if (!await access.MaySeeAsync(user, item, aborted) || await TalliesAsync(user, item, aborted) is not [_, ..] tallies)
        {
            return null;
        }

        await authors.LoadAsync(tallies.Select(tally => tally.AssigneeId), aborted);
        var related = models.Registered(type).Related;
        var all = new ThreadQuery { Item = item, Related = related is not null };
        List<ProgressRow> byBranch =
        [
            new($"This {item.Type.AsWords()}", all with { Related = false }, [.. tallies.Where(tally => tally.Item == item)]),
            .. (await branches.OfAsync(user, item, aborted)).Select(branch => new ProgressRow(
                branch.Label,
                all with { Branch = branch.Key },
                [.. tallies.Where(tally => tally.Item.Type == branch.Type && branch.Items.Contains(tally.Item.Id))])),
        ];
        var byAssignee = tallies.GroupBy(tally => tally.AssigneeId is { } assigneeId ? authors[assigneeId] : null)
            .OrderBy(owner => owner.Key is null).ThenBy(owner => owner.Key?.Name, StringComparer.InvariantCultureIgnoreCase)
            .Select(owner => new ProgressRow(
                owner.Key?.Distinct ?? "Not assigned",
                all with { Assignee = owner.Key is null ? ThreadQuery.Nobody : $"@{owner.Key.Handle}" },
                [.. owner]));

        return ("Progress/Views/Panel", new ProgressChart(
            await locator.PageOfAsync(item, aborted),
            new("All", all, tallies),
            byBranch.Count > 1 ? byBranch.FindAll(row => row.Total > 0) : [],
            [.. byAssignee]));
    }

    private async Task<List<Tally>> TalliesAsync(CommentUser user, ItemKey item, CancellationToken cancellationToken)
    {
        var today = await host.DayOfAsync(clock.Now(), cancellationToken);
        return await access.Within(tables.Comments.Where(comment => comment.Status != null), user, item, withRelated: true)
            .GroupBy(thread => new { thread.CommentableType, thread.CommentableId, thread.AssigneeId })
            .Select(same => new Tally(
                new(same.Key.CommentableType, same.Key.CommentableId),
                same.Key.AssigneeId,
                same.Count(),
                same.Count(thread => thread.Status == ThreadStatus.Open),
                same.Count(thread => thread.Status == ThreadStatus.Open && thread.DueOn < today)))
            .ToListAsync(cancellationToken);
    }
}

internal sealed class CommentProgressViewComponent : ViewComponent
{
    public Task<IHtmlContent> InvokeAsync(string type, object id) => Panel.DrawAsync<ProgressPanel>(ViewContext, type, id);
}
