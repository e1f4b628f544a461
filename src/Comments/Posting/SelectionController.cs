using System.Globalization;
using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Posting;

/// <summary>Changes each of a queue's selected threads that it can, and says why not for the rest.</summary>
internal sealed class SelectionController(CommentAccess access) : ListController
{
    [HttpPost("comments/close")]
    public async Task<IActionResult> Close(
        [FromForm] string?[] selected, [FromForm] string? drawn, [FromServices] ChangeStatus changeStatus,
        [FromServices] MarkSeen markSeen, [FromServices] LiveCursor cursor)
    {
        var ids = RequireIds(selected, "close");
        var changed = await markSeen.ChangedSinceAsync(Me, selected.Select(Sighting.Parse).OfType<Sighting>(), Aborted);
        return await ChangeEachAsync(ids, "Closed", id => changed.Contains(id)
            ? throw CommentRefusedException.Conflict("Somebody has written there since your page was drawn.")
            : changeStatus.RunAsync(Me, id, ThreadStatus.Closed, Aborted, new(cursor.OpenIfSent(drawn), Thread: null)));
    }

    /// <summary>The threads differ in their values, so an empty field leaves each as it is, and <c>clear</c> empties one.</summary>
    [HttpPost("comments/assign")]
    public async Task<IActionResult> Assign(
        [FromForm] string?[] selected, [FromForm] string? assignee, [FromForm] string? due, [FromForm] string? clear,
        [FromServices] AssignThread assign)
    {
        var ids = RequireIds(selected, "assign");
        var assignment = clear switch
        {
            "assignee" => new Assignment(Assignee: ""),
            "due" => new Assignment(Due: ""),
            _ => new(string.IsNullOrWhiteSpace(assignee) ? null : assignee, string.IsNullOrWhiteSpace(due) ? null : due),
        };
        if (assignment == Assignment.None)
        {
            throw CommentRefusedException.Invalid("Choose an assignee or a due date.");
        }

        if (assignment.Due is { Length: > 0 } day)
        {
            AssignThread.ParseDueDate(day);
        }

        return await ChangeEachAsync(ids, "Updated", id => assign.RunAsync(Me, id, assignment, Aborted));
    }

    private List<long> RequireIds(string?[] selected, string verb)
    {
        Me.RequireMayWrite();
        var ids = selected.OfType<string>()
            .Select(one => long.TryParse(one.Split('.')[0], CultureInfo.InvariantCulture, out var id) ? id : 0)
            .Distinct().ToList();
        return ids.Count is > 0 and <= MostSelected
            ? ids
            : throw CommentRefusedException.Invalid($"Select from 1 to {MostSelected} threads to {verb}.");
    }

    private async Task<IActionResult> ChangeEachAsync(List<long> ids, string done, Func<long, Task> change)
    {
        List<(long Id, string Why)> refused = [];
        foreach (var id in ids)
        {
            try
            {
                await change(id);
            }
            catch (CommentRefusedException refusal)
            {
                refused.Add((id, refusal.StatusCode < 500 ? refusal.Message : "Too many changes were waiting. Try again."));
            }
        }

        var reasons = refused.GroupBy(one => one.Why, one => $"#{one.Id}").Take(3)
            .Select(same => $" Not {string.Join(", ", same.Take(5))}{(same.Count() > 5 ? " and more" : "")}: {same.Key}");
        return await BackToListAsync(
            access, $"{done} {"thread".Counted(ids.Count - refused.Count)}.{string.Concat(reasons)}", [.. refused.Select(one => one.Id)]);
    }
}
