using System.Globalization;
using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Posting;

internal sealed class PostingController(PostComment post, EditComment edit, ChangeStatus changeStatus, LiveCursor cursor)
    : ListController
{
    private long? LogSequenceOfPage =>
        Form["drawn"] is [{ Length: > 0 } place, ..] ? cursor.Open(place) : null;

    private IFormCollection Form => PostedForm.Of(HttpContext);

    [HttpPost("comments")]
    [Transfer(TransferKind.Upload)]
    public async Task<IActionResult> Start(
        [FromForm] string? commentableType, [FromForm] string? commentableId, [FromForm] string? body,
        [FromForm] string? key, [FromForm] string? share)
    {
        var item = await Models.ParseAsync(Me, commentableType, commentableId, Aborted);
        return await ShowAsync(await post.StartAsync(Me, item, Sent(body, key) with { Share = share }, Aborted));
    }

    [HttpPost("comments/{id:long}/replies")]
    [Transfer(TransferKind.Upload)]
    public async Task<IActionResult> Reply(
        [FromRoute] long id, [FromForm] string? body, [FromForm] string? key, [FromForm] bool close)
    {
        // Only a closing is refused for a page that is out of date.
        var reply = Sent(body, key) with { Closes = close, LogSequenceOfPage = close ? LogSequenceOfPage : null };
        return await ShowAsync(await post.ReplyAsync(Me, id, reply, Aborted));
    }

    [HttpPost("comments/{id:long}/internal")]
    [Transfer(TransferKind.Upload)]
    public async Task<IActionResult> DiscussInternally([FromRoute] long id, [FromForm] string? body, [FromForm] string? key) =>
        await ShowAsync(await post.DiscussInternallyAsync(Me, id, Sent(body, key), Aborted));

    [HttpPost("comments/{id:long}/assign")]
    public async Task<IActionResult> Assign([FromRoute] long id, [FromServices] AssignThread assign) =>
        await ShowAsync(await assign.RunAsync(Me, id, Assignment.In(Form), Aborted));

    [HttpPost("comments/{id:long}/edit")]
    public async Task<IActionResult> Edit([FromRoute] long id, [FromForm] string? body, [FromForm] int? version) =>
        await ShowAsync(await edit.RunAsync(Me, id, body, version, Aborted));

    [HttpPost("comments/{id:long}/close")]
    public async Task<IActionResult> Close([FromRoute] long id) =>
        await ShowAsync(await changeStatus.RunAsync(Me, id, ThreadStatus.Closed, Aborted, LogSequenceOfPage));

    /// <summary>Closes each that it can, and says why not for the rest.</summary>
    [HttpPost("comments/close")]
    public async Task<IActionResult> CloseSeveral(
        [FromForm] string?[] selected, [FromServices] CommentAccess access, [FromServices] MarkSeen markSeen)
    {
        Me.RequireMayWrite();
        var ids = selected.OfType<string>()
            .Select(one => long.TryParse(one.Split('.')[0], CultureInfo.InvariantCulture, out var id) ? id : 0)
            .Distinct().ToList();
        if (ids.Count is 0 or > MostSelected)
        {
            throw CommentRefusedException.Invalid($"Select from 1 to {MostSelected} threads to close.");
        }

        var changed = await markSeen.ChangedSinceAsync(Me, selected.Select(Sighting.Parse).OfType<Sighting>(), Aborted);
        var refused = changed.ConvertAll(id => (Id: id, Why: "Somebody has written there since your page was drawn."));
        foreach (var id in ids.Except(changed))
        {
            try
            {
                await changeStatus.RunAsync(Me, id, ThreadStatus.Closed, Aborted, LogSequenceOfPage);
            }
            catch (CommentRefusedException refusal)
            {
                refused.Add((id, refusal.StatusCode < 500 ? refusal.Message : "Too many changes were waiting. Try again."));
            }
        }

        var reasons = refused.GroupBy(one => one.Why, one => $"#{one.Id}").Take(3)
            .Select(same => $" Not {string.Join(", ", same.Take(5))}{(same.Count() > 5 ? " and more" : "")}: {same.Key}");
        return await BackToListAsync(
            access, $"Closed {"thread".Counted(ids.Count - refused.Count)}.{string.Concat(reasons)}");
    }

    [HttpPost("comments/{id:long}/reopen")]
    public async Task<IActionResult> Reopen([FromRoute] long id) =>
        await ShowAsync(await changeStatus.RunAsync(Me, id, ThreadStatus.Open, Aborted));

    private NewComment Sent(string? body, string? key) =>
        new(body, key) { Files = Form.Files, Assignment = Assignment.In(Form) };
}
