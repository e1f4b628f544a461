using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Posting;

internal sealed class PostingController(PostComment post, EditComment edit, ChangeStatus changeStatus, LiveCursor cursor)
    : ListController
{
    private Drawn Drawn
    {
        get
        {
            var page = cursor.OpenIfSent(Form["drawn"]);
            return new(page, cursor.OpenIfSent(Form["threadDrawn"]) ?? page);
        }
    }

    private IFormCollection Form => PostedForm.Of(HttpContext);

    [HttpPost("comments")]
    [Transfer(TransferKind.Upload)]
    public async Task<IActionResult> Start(
        [FromForm] string? commentableType, [FromForm] string? commentableId, [FromForm] string? body,
        [FromForm] string? key, [FromForm] string? share)
    {
        var item = await Models.ParseAsync(Me, commentableType, commentableId, Aborted);
        return await ShowNewThreadAsync(await post.StartAsync(Me, item, Sent(body, key) with { Share = share }, Aborted));
    }

    [HttpPost("comments/{id:long}/replies")]
    [Transfer(TransferKind.Upload)]
    public async Task<IActionResult> Reply(
        [FromRoute] long id, [FromForm] string? body, [FromForm] string? key, [FromForm] bool close)
    {
        // Only a closing is refused for a page that is out of date.
        var reply = Sent(body, key) with { Closes = close, Drawn = close ? Drawn : default };
        return await ShowAsync(await post.ReplyAsync(Me, id, reply, Aborted));
    }

    [HttpPost("comments/{id:long}/internal")]
    [Transfer(TransferKind.Upload)]
    public async Task<IActionResult> DiscussInternally([FromRoute] long id, [FromForm] string? body, [FromForm] string? key) =>
        await ShowNewThreadAsync(await post.DiscussInternallyAsync(Me, id, Sent(body, key), Aborted));

    [HttpPost("comments/{id:long}/assign")]
    public async Task<IActionResult> Assign([FromRoute] long id, [FromServices] AssignThread assign) =>
        await ShowAsync(await assign.RunAsync(Me, id, Assignment.In(Form), Aborted));

    [HttpPost("comments/{id:long}/edit")]
    public async Task<IActionResult> Edit([FromRoute] long id, [FromForm] string? body, [FromForm] int? version) =>
        await ShowAsync(await edit.RunAsync(Me, id, body, version, Aborted));

    [HttpPost("comments/{id:long}/close")]
    public async Task<IActionResult> Close([FromRoute] long id) =>
        await ShowAsync(await changeStatus.RunAsync(Me, id, ThreadStatus.Closed, Aborted, Drawn));

    [HttpPost("comments/{id:long}/reopen")]
    public async Task<IActionResult> Reopen([FromRoute] long id) =>
        await ShowAsync(await changeStatus.RunAsync(Me, id, ThreadStatus.Open, Aborted));

    private NewComment Sent(string? body, string? key) =>
        new(body, key) { Files = Form.Files, Assignment = Assignment.In(Form) };
}
