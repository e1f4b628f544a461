using Comments.Core;

namespace Comments.Files;

/// <summary>Removes the bytes of a comment's files along with its text.</summary>
internal sealed class EraseFiles(CommentTables tables) : ICommentListener
{
    public async Task LoggedAsync(Intent intent, Change change)
    {
        if (change.Entry.Event != LogEvent.CommentRedacted)
        {
            return;
        }

        var files = tables.Of<StoredFile>().Where(file => file.CommentId == change.Comment.Id);
        var ids = files.Select(file => file.Id);
        await tables.Of<FilePart>().Where(part => ids.Contains(part.FileId)).ExecuteDeleteAsync();
        await files.ExecuteDeleteAsync();
    }
}
