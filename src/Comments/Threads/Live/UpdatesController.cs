using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class UpdatesController(CommentTables tables, CommentAccess access, LiveCursor cursor) : ListController
{
    public const string Path = "comments/updates";

    /// <summary>Counts what other people have done in a list's scope since it was drawn.</summary>
    [HttpGet(Path)]
    [OpenToAnonymous]
    public async Task<IActionResult> Count(string? since)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Parent, Aborted);
        var sequence = cursor.Open(since);
        // A new thread is logged twice, as created and as opened, but is one update.
        var news = tables.Log.Where(entry => entry.Sequence > sequence
            && entry.CommentId != 0 && entry.ActorId != Me.Id && entry.Event != LogEvent.CommentOpened);
        var count = await news.AnyAsync(Aborted)
            ? await access.Within(news, Me, query.Parent, query.Related).CountAsync(Aborted)
            : 0;
        return ForScript(new { count });
    }
}
