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

        // Checked first, because a download that has begun can only break off.
        var content = new FileContent(tables, commentId, file);
        if (!await content.IsIntactAsync(http.RequestAborted))
        {
            throw new CommentRefusedException(
                StatusCodes.Status500InternalServerError,
                $"“{file.Name}” is damaged: what is stored no longer matches its checksum. "
                + "Ask an admin to verify the log, and to recover it from a backup.");
        }

        var headers = http.Response.Headers;
        (headers.XContentTypeOptions, headers.ContentSecurityPolicy) = ("nosniff", "sandbox; default-src 'none'");
        return new FileStreamResult(content, file.Type)
        {
            FileDownloadName = FileNames.Safe(file.Name),
            EntityTag = new EntityTagHeaderValue($"\"{file.Sha256}\""),
            EnableRangeProcessing = true,
        };
    }
}
