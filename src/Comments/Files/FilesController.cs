using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;

namespace Comments.Files;

internal sealed class FilesController(CommentTables tables, CommentAccess access) : ListController
{
    private const int PageSize = 25;

    /// <summary>Always a download, so that a page or an SVG never runs as the host.</summary>
    [HttpGet("comments/{id:long}/files/{place:int}")]
    [OpenToAnonymous]
    public async Task<IActionResult> Download(long id, int place)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        var file = Attachment.In(comment.Files).FirstOrDefault(one => one.Place == place)
            ?? throw CommentRefusedException.NotFound();
        Response.Headers.XContentTypeOptions = "nosniff";
        Response.Headers.ContentSecurityPolicy = "sandbox; default-src 'none'";
        if (file.IsPicture)
        {
            // A list is redrawn often. The browser asks each time, and so passes the rule, but is not sent it again.
            (Response.Headers.CacheControl, Response.Headers.Pragma) = ("private, no-cache", default);
        }

        return File(
            new FileContent(tables, id, file), file.Type, FileNames.Safe(file.Name), lastModified: null,
            new EntityTagHeaderValue($"\"{file.Sha256}\""), enableRangeProcessing: true);
    }

    /// <summary>The files of an item and of its related ones, or all that the user may see, the latest first.</summary>
    [HttpGet("comments/files")]
    [OpenToAnonymous]
    public async Task<IActionResult> List([FromServices] Authors authors, [FromServices] ThreadMarks marks)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Parent, Aborted);
        var ids = tables.Of<StoredFile>().Select(file => file.CommentId);
        var comments =
            access.Within(tables.Comments.Where(comment => ids.Contains(comment.Id)), Me, query.Parent, withRelated: true);
        var paging = new Paging(await comments.CountAsync(Aborted), PageSize, query.Page);
        var rows = await paging.Cut(comments.OrderByDescending(comment => comment.Id))
            .Select(c =>
                new CommentWithFiles(c.Id, new(c.CommentableType, c.CommentableId), c.CreatedBy, c.CreatedAt, c.Files, c.Firm))
            .ToListAsync(Aborted);
        await authors.LoadAsync(rows.Select(row => row.CreatedBy), Aborted);
        var items = rows.ConvertAll(row => row.Item);
        return Page("Files/Views/Files", new FilesPage(
            query.Parent,
            await Locator.ListUrlAsync(new() { Parent = query.Parent }, Aborted),
            rows,
            paging,
            await access.DescribeAsync(query.Parent is { } own ? [own, .. items] : items, Aborted),
            await marks.OfItemsAsync(items, Aborted)));
    }
}

internal sealed record CommentWithFiles(
    long Id, ParentKey Item, string CreatedBy, DateTime CreatedAt, string? Files, string? Firm);

internal sealed record FilesPage(
    ParentKey? Own, string BackUrl, List<CommentWithFiles> Rows, Paging Paging, Dictionary<ParentKey, CommentParent> Items,
    Confidential Confidential);
