using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Comments.Core;
using Comments.Files;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Api;

internal sealed class ReadingEndpoints(CommentAccess access) : ApiEndpoints
{
    private const string OfAfter = "The `next` of the page before.";
    private const int MaxItems = 100;

    [HttpGet($"{Root}/threads")]
    [TakesListParameters]
    [Description("Lists the threads that you may see, each with its first comment.")]
    public async Task<Answer<ApiThreads>> ListThreads(
        [FromQuery, Description(OfAfter)] string? after, [FromServices] PageThreads pages,
        [FromServices] ListParameters parameters, [FromServices] ThreadQueryParser parser)
    {
        parameters.Check(Request.Query);
        KnownType(Request.Query["commentableType"].FirstOrDefault());
        KnownType(Request.Query["type"].FirstOrDefault());
        var query = await parser.ReadWithItemAsync(Request.Query, Models, Me, Aborted);
        parser.RequireApplicable(Request.Query, query);
        return new(await pages.ListAsync(Me, query, after, Aborted));
    }

    [HttpGet($"{Root}/threads/{{id:long}}")]
    [Description("Reads a thread with its comments. It marks nothing as seen.")]
    public async Task<Answer<ApiThread>> ReadThread(
        [FromRoute] long id, [FromQuery, Description(OfAfter)] string? after, [FromServices] PageThreads pages) =>
        new(await pages.OneAsync(Me, id, after, Aborted));

    [HttpGet($"{Root}/comments/{{id:long}}")]
    [Description("Reads one comment.")]
    public async Task<Answer<ApiComment>> ReadComment([FromRoute] long id, [FromServices] Describe describe) =>
        new((await describe.CommentsAsync([await access.RequireCommentAsync(Me, id, Aborted)], Aborted))[0]);

    [HttpGet($"{Root}/comments/{{id:long}}/files/{{file:int}}")]
    [Transfer(TransferKind.Download)]
    [Description("Downloads one of a comment's files.")]
    public Task<FileResult> DownloadFile([FromRoute] long id, [FromRoute] int file, [FromServices] DownloadFile download) =>
        download.RunAsync(Me, id, file, HttpContext);

    [HttpGet($"{Root}/events")]
    [Description("Lists what has happened in the threads that you may see, in order.")]
    public async Task<Answer<ApiEvents>> ListEvents(
        [FromQuery, Description("An earlier `next`, or `now`. Without it, the list starts with the first event.")] string? after,
        [FromServices] EventFeed feed) =>
        new(await feed.PageAsync(Me, after, Aborted));

    [HttpGet($"{Root}/items")]
    [Description("Finds up to 100 items of each kind that have a reference.")]
    public async Task<Answer<ApiItems>> FindItems(
        [FromQuery, Required, Description("The whole reference, such as `AC-2`.")] string? reference,
        [FromQuery, Description("Keeps to one kind of item.")] string? type,
        [FromServices] Links links)
    {
        var sought = BodyText.Clean(reference ?? "").Trim() is { Length: > 0 and <= 500 } text
            ? text
            : throw CommentRefusedException.Invalid("Send a “reference” of up to 500 characters.");
        List<ItemKey> items = [];
        foreach (var model in Models.All.Where(model => KnownType(type) is null || model.Type == type))
        {
            items.AddRange(
                (await model.ReferencedAsync(Me, sought, MaxItems, Aborted)).Select(id => new ItemKey(model.Type, id)));
        }

        var described = await access.DescribeAsync(items, Aborted);
        var found = items.ConvertAll(item =>
            new ApiItem(item.Type, Models.KeyText(item), described[item].Label, links.Absolute(described[item].Url)));
        return new(new(ApiJson.Fit(found), null));
    }
}
