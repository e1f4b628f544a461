using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.History;

internal sealed class HistoryController(CommentTables tables, CommentAccess access, Authors authors) : ModuleController
{
    private const int PageSize = 20;

    [HttpGet("comments/{id:long}/history")]
    public async Task<IActionResult> Index(long id, [FromQuery] int page)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        if (!Me.MayReadHistory(comment.CreatedBy))
        {
            throw CommentRefusedException.Forbidden("Only its author and admins can read a comment’s earlier versions.");
        }

        // One more than a page, for the oldest version shown to be compared with.
        var paging = new Paging(comment.Version, PageSize, page);
        var versions = await tables.Versions.AsNoTracking()
            .Where(version => version.CommentId == id && version.Version >= 1 && version.Version <= comment.Version)
            .OrderByDescending(version => version.Version)
            .Skip(paging.First - 1)
            .Take(PageSize + 1)
            .ToListAsync(Aborted);
        var shown = versions.Take(PageSize)
            .Select((version, index) =>
                new VersionChange(version, new(versions.ElementAtOrDefault(index + 1)?.Body, version.Body)));
        return Page(
            "History/Views/History",
            new HistoryPage(comment, await authors.FindAsync(comment.CreatedBy, Aborted), [.. shown], paging));
    }
}

internal sealed record VersionChange(CommentVersion Version, DiffMarkup Text);

internal sealed record HistoryPage(Comment Comment, Author Author, List<VersionChange> Changes, Paging Paging);
