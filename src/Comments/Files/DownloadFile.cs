using Comments.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;

namespace Comments.Files;

internal sealed class DownloadFile(CommentTables tables, CommentAccess access)
{
    /// <summary>Always a download, so that a page or an SVG never runs as the host.</summary>
    public async Task<FileResult> RunAsync(CommentUser user, long commentId, int place, HttpContext http)
    {
        var comment = await access.RequireCommentAsync(user, commentId, http.RequestAborted);
        var file = Attachment.In(comment.Files).FirstOrDefault(one => one.Place == place)
            ?? throw CommentRefusedException.NotFound();
        var headers = http.Response.Headers;
        (headers.XContentTypeOptions, headers.ContentSecurityPolicy) = ("nosniff", "sandbox; default-src 'none'");
        return new FileStreamResult(new FileContent(tables, commentId, file), file.Type)
        {
            FileDownloadName = FileNames.Safe(file.Name),
            EntityTag = new EntityTagHeaderValue($"\"{file.Sha256}\""),
            EnableRangeProcessing = true,
        };
    }
}
