using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Posting;

internal sealed class PostingController(PostComment post, EditComment edit, ChangeStatus changeStatus, LiveCursor cursor)
    : ListController
{
    private long? PageDrawnAt =>
        PostedForm.Of(HttpContext)["drawn"] is [{ Length: > 0 } place, ..] ? cursor.Open(place) : null;

    [HttpPost("comments")]
    public async Task<IActionResult> Start(
        [FromForm] string? commentableType, [FromForm] string? commentableId, [FromForm] string? body,
        [FromForm] string? key)
    {
        var parent = await Models.ParseAsync(Me, commentableType, commentableId, Aborted);
        return await ShowAsync(await post.StartAsync(Me, parent, body, key, Aborted));
    }

    [HttpPost("comments/{id:long}/replies")]
    public async Task<IActionResult> Reply(
        [FromRoute] long id, [FromForm] string? body, [FromForm] string? key, [FromForm] bool close) =>
        await ShowAsync(await post.ReplyAsync(Me, id, body, key, close, Aborted, close ? PageDrawnAt : null));

    [HttpPost("comments/{id:long}/edit")]
    public async Task<IActionResult> Edit([FromRoute] long id, [FromForm] string? body, [FromForm] int? version) =>
        await ShowAsync(await edit.RunAsync(Me, id, body, version, Aborted));

    [HttpPost("comments/{id:long}/close")]
    public async Task<IActionResult> Close([FromRoute] long id) =>
        await ShowAsync(await changeStatus.RunAsync(Me, id, ThreadStatus.Closed, Aborted, PageDrawnAt));

    [HttpPost("comments/{id:long}/reopen")]
    public async Task<IActionResult> Reopen([FromRoute] long id) =>
        await ShowAsync(await changeStatus.RunAsync(Me, id, ThreadStatus.Open, Aborted));
}
