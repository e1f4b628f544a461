using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Files;

internal sealed class FilesController(CommentTables tables, CommentAccess access) : ListController
{
    private const int PageSize = 25;

    [HttpGet("comments/{id:long}/files/{place:int}")]
    [Transfer(TransferKind.Download)]
    [OpenToAnonymous]
    public Task<FileResult> Download(long id, int place, [FromServices] DownloadFile download) =>
        download.RunAsync(Me, id, place, HttpContext);

    /// <summary>The files of an item and of its related ones, or all that the user may see, the latest first.</summary>
    [HttpGet("comments/files")]
    [OpenToAnonymous]
    public async Task<IActionResult> List([FromServices] Authors authors, [FromServices] ThreadMarks marks)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Item, Aborted);
        var ids = tables.Of<StoredFile>().Select(file => file.CommentId);
        var comments =
            access.Within(tables.Comments.Where(comment => ids.Contains(comment.Id)), Me, query.Item, withRelated: true);
        var paging = new Paging(await comments.CountAsync(Aborted), PageSize, query.Page);
        var rows = await paging.Cut(comments.OrderByDescending(comment => comment.Id))
            .Select(c =>
                new CommentWithFiles(c.Id, new(c.CommentableType, c.CommentableId), c.CreatedBy, c.CreatedAt, c.Files, c.Firm))
            .ToListAsync(Aborted);
        await authors.LoadAsync(rows.Select(row => row.CreatedBy), Aborted);
        var items = rows.ConvertAll(row => row.Item);
        return Page("Files/Views/Files", new FilesPage(
            query.Item,
            await Locator.ListUrlAsync(new() { Item = query.Item }, Aborted),
            rows,
            paging,
            await access.DescribeAsync(query.Item is { } own ? [own, .. items] : items, Aborted),
            await marks.OfItemsAsync(items, Aborted)));
    }
}

internal sealed record CommentWithFiles(
    long Id, ItemKey Item, string CreatedBy, DateTime CreatedAt, string? Files, string? Firm);

internal sealed record FilesPage(
    ItemKey? Own, string BackUrl, List<CommentWithFiles> Rows, Paging Paging, Dictionary<ItemKey, CommentParent> Items,
    Confidential Confidential);
