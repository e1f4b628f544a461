using Comments.Core;
using Comments.Files;

namespace Comments.Verification;

/// <summary>Reads every stored file, and compares it with its comment's list, which was already checked against the log.</summary>
internal sealed class FileCheck(CommentTables tables, TenantLock tenantLock)
{
    public async Task<Finding?> FirstAsync(CancellationToken cancellationToken)
    {
        var ids = await tables.Comments.Where(comment => comment.Files != null).Select(comment => comment.Id)
            .Union(tables.Of<StoredFile>().Where(file => file.CommentId != null).Select(file => file.CommentId!.Value))
            .ToListAsync(cancellationToken);
        foreach (var id in ids.Order())
        {
            if (await tenantLock.CheckAndRecheckAsync(() => OfCommentAsync(id, cancellationToken), cancellationToken) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    public async Task<Finding?> OfCommentAsync(long id, CancellationToken cancellationToken)
    {
        var listed = Attachment.In(
            await tables.Comments.Where(c => c.Id == id).Select(c => c.Files).SingleOrDefaultAsync(cancellationToken));
        var stored = await tables.Of<StoredFile>().Where(file => file.CommentId == id).OrderBy(file => file.Place)
            .Select(file =>
                new { file.Place, file.Size, Parts = tables.Of<FilePart>().Count(part => part.FileId == file.Id) })
            .ToListAsync(cancellationToken);
        var expected =
            listed.Select(file => new { file.Place, file.Size, Parts = (int)((file.Size - 1) / FilePart.Size) + 1 });
        var problem = stored.SequenceEqual(expected)
            ? null
            : $"the stored files of comment {id} are not those that were logged";
        foreach (var file in listed)
        {
            await using var content = new FileContent(tables, id, file);
            problem ??= await content.IsIntactAsync(cancellationToken)
                ? null
                : $"the bytes of file {file.Place} of comment {id} are not those that were logged";
        }

        return problem is null ? null : new(
            await tables.Log.Where(entry => entry.CommentId == id && entry.Event == LogEvent.CommentAttached)
                .MinAsync(entry => (long?)entry.Sequence, cancellationToken),
            problem);
    }
}
