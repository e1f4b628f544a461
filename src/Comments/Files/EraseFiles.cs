using Comments.Core;

namespace Comments.Files;

/// <summary>Removes the bytes of a comment's files along with its text.</summary>
internal sealed class EraseFiles(CommentTables tables) : ICommentListener
{
    public Task<Func<Change, Task>?> PrepareAsync(Intent intent, CancellationToken cancellationToken) =>
        Task.FromResult<Func<Change, Task>?>(intent.Event == LogEvent.CommentRedacted ? EraseAsync : null);

    private async Task EraseAsync(Change change)
    {
        var files = tables.Of<StoredFile>().Where(file => file.CommentId == change.Comment.Id);
        var ids = files.Select(file => file.Id);
        await tables.Of<FilePart>().Where(part => ids.Contains(part.FileId)).ExecuteDeleteAsync();
        await files.ExecuteDeleteAsync();
    }
}
