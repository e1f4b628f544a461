using System.ComponentModel;
using Comments.Core;
using Comments.Posting;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Api;

internal sealed class WritingEndpoints(PostComment post, ChangeStatus changeStatus, Describe describe) : ApiEndpoints
{
    private const string KeyHeader = "Idempotency-Key";
    private const string KeyDescription = "Up to 64 visible ASCII characters. The same post with the same key is saved once, for good.";

    [HttpPost($"{Root}/threads")]
    [Transfer(TransferKind.Upload)]
    [Description("Starts a thread on an item.")]
    public async Task<Created> StartThread(
        [FromJsonOrForm] NewThread request, [FromHeader(Name = KeyHeader), Description(KeyDescription)] string? key)
    {
        var item = await Models.ParseAsync(Me, KnownType(request.CommentableType), request.CommentableId, Aborted);
        var comment =
            Draft(request.Body, key, request.Key) with { Share = request.Share, Assignment = new(request.Assignee, request.Due) };
        return await CreatedAsync(await post.StartAsync(Me, item, comment, Aborted));
    }

    [HttpPost($"{Root}/comments/{{id:long}}/replies")]
    [Transfer(TransferKind.Upload)]
    [Description("Replies to a comment in an open thread.")]
    public async Task<Created> Reply(
        [FromRoute] long id, [FromJsonOrForm] NewReply request,
        [FromHeader(Name = KeyHeader), Description(KeyDescription)] string? key)
    {
        var reply = Draft(request.Body, key, request.Key) with
        {
            Closes = request.Close == true,
            Assignment = new(request.Assignee, request.Due),
        };
        return await CreatedAsync(await post.ReplyAsync(Me, id, reply, Aborted));
    }

    [HttpPost($"{Root}/comments/{{id:long}}/edit")]
    [Description("Changes the text of your own comment. If it has a newer version, the answer is 409 with that text.")]
    public async Task<Answer<ApiComment>> EditComment(
        [FromRoute] long id, [FromJsonOrForm] NewText request, [FromServices] EditComment edit) =>
        new(await CommentAsync(await edit.RunAsync(Me, id, request.Body, request.Version, Aborted)));

    [HttpPost($"{Root}/threads/{{id:long}}/assign")]
    [Description("Sets an open thread's assignee, its due date, or both.")]
    public Task<Answer<ApiThread>> AssignThread(
        [FromRoute] long id, [FromJsonOrForm] NewAssignment request, [FromServices] AssignThread assign) =>
        request is (null, null)
            ? throw CommentRefusedException.Invalid("Send “assignee”, “due” or both. An empty text clears one.")
            : ThreadAsync(assign.RunAsync(Me, id, new(request.Assignee, request.Due), Aborted));

    [HttpPost($"{Root}/threads/{{id:long}}/close")]
    [Description("Closes a thread. If it is closed, nothing changes.")]
    public Task<Answer<ApiThread>> CloseThread([FromRoute] long id) => SetStatusAsync(id, ThreadStatus.Closed);

    [HttpPost($"{Root}/threads/{{id:long}}/reopen")]
    [Description("Reopens a thread. If it is open, nothing changes.")]
    public Task<Answer<ApiThread>> ReopenThread([FromRoute] long id) => SetStatusAsync(id, ThreadStatus.Open);

    private Task<Answer<ApiThread>> SetStatusAsync(long id, ThreadStatus status) => PostedForm.Of(HttpContext).Count > 0
        ? throw CommentRefusedException.Invalid(
            "This takes no fields, so they would be lost. A reply can have a text and also close.")
        : ThreadAsync(changeStatus.RunAsync(Me, id, status, Aborted));

    // The header's draft standard puts the key in quotation marks, and most clients do not.
    private NewComment Draft(string? body, string? header, string? field) =>
        new(body, (header is ['"', .. var inner, '"'] ? inner : header ?? field) is { Length: > 0 } key ? key : null)
        {
            Files = PostedForm.Of(HttpContext).Files,
        };

    private async Task<Created> CreatedAsync(Written written) =>
        new(await CommentAsync(written), describe.AddressOf(written.Comment.Id));

    private async Task<ApiComment> CommentAsync(Written written) =>
        (await describe.CommentsAsync([written.Comment], Aborted))[0] with { Notice = written.Notice };

    private async Task<Answer<ApiThread>> ThreadAsync(Task<Written> change) =>
        new((await describe.ThreadsAsync([(await change).Comment], Aborted))[0]);
}
