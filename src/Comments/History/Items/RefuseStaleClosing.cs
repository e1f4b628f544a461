using Comments.Core;

namespace Comments.History;

/// <summary>A closing counts as being about the item's text of that moment, so the closer must have had that one.</summary>
internal sealed class RefuseStaleClosing(CommentTables tables, Commentables models) : ICommentListener
{
    public async Task LoggedAsync(Intent intent, Change change)
    {
        if (change.Entry.Event == LogEvent.CommentClosed && intent.Drawn.Page is { } drawnAt
            && models.Find(intent.Item.Type)?.IsVersioned == true)
        {
            await RequireSameAsync(intent.Item, drawnAt);
        }
    }

    private async Task RequireSameAsync(ItemKey item, long drawnAt)
    {
        var (type, id) = item;
        Task<string?> TextAsync(long sequence) => tables.VersionsAt(sequence)
            .Where(version => version.CommentableType == type && version.CommentableId == id)
            .Select(version => version.TextDigest)
            .FirstOrDefaultAsync();

        if (await TextAsync(drawnAt) != await TextAsync(HistoryQueries.Now))
        {
            throw CommentRefusedException.Conflict(
                "The text that this thread is about has changed since you opened this page. Read the change under Activity, "
                + "then reload this page to close.");
        }
    }
}
