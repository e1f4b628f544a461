using System.ComponentModel;
using Comments.Core;
using Comments.Posting;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Api;

internal sealed class WritingEndpoints(PostComment post, ChangeStatus changeStatus, Describe describe) : ApiEndpoints
{
    private const string KeyHeader = "Idempotency-Key";
    private const string OfKey = "Up to 64 visible ASCII characters. The same post with the same key is saved once, for good.";

    [HttpPost($"{Root}/threads")]
    [Transfer(TransferKind.Upload)]
    [Description("Starts a thread on an item.")]
    public async Task<Created> StartThread([Sent] NewThread sent, [FromHeader(Name = KeyHeader), Description(OfKey)] string? key)
    {
        var item = await Models.ParseAsync(Me, KnownType(sent.CommentableType), sent.CommentableId, Aborted);
        var comment = Draft(sent.Body, key, sent.Key) with { Share = sent.Share, Assignment = new(sent.Assignee, sent.Due) };
        return await CreatedAsync(await post.StartAsync(Me, item, comment, Aborted));
    }

    [HttpPost($"{Root}/comments/{{id:long}}/replies")]
    [Transfer(TransferKind.Upload)]
    [Description("Replies to a comment in an open thread.")]
    public async Task<Created> Reply(
        [FromRoute] long id, [Sent] NewReply sent, [FromHeader(Name = KeyHeader), Description(OfKey)] string? key)
    {
        var reply = Draft(sent.Body, key, sent.Key) with
        {
            Closes = sent.Close == true,
            Assignment = new(sent.Assignee, sent.Due),
        };
        return await CreatedAsync(await post.ReplyAsync(Me, id, reply, Aborted));
    }

    [HttpPost($"{Root}/comments/{{id:long}}/edit")]
    [Description("Changes the text of your own comment. If it has a newer version, the answer is 409 with that text.")]
    public async Task<Answer<ApiComment>> EditComment([FromRoute] long id, [Sent] NewText sent, [FromServices] EditComment edit) =>
        new(await CommentAsync(await edit.RunAsync(Me, id, sent.Body, sent.Version, Aborted)));

    [HttpPost($"{Root}/threads/{{id:long}}/assign")]
    [Description("Sets an open thread's assignee, its due date, or both.")]
    public Task<Answer<ApiThread>> AssignThread([FromRoute] long id, [Sent] NewAssignment sent, [FromServices] AssignThread assign) =>
        sent is (null, null)
            ? throw CommentRefusedException.Invalid("Send “assignee”, “due” or both. An empty text clears one.")
            : ThreadAsync(assign.RunAsync(Me, id, new(sent.Assignee, sent.Due), Aborted));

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
