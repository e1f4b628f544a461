using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class UpdatesController(CommentTables tables, CommentAccess access, LiveCursor cursor)
    : ListController
{
    public const string Path = "comments/updates";

    /// <summary>Counts what other people have done in a list's scope since it was drawn, and names the first.</summary>
    [HttpGet(Path)]
    [OpenToAnonymous]
    public async Task<IActionResult> Count(string? since)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Parent, Aborted);
        var sequence = cursor.Open(since);
        // A post can be logged several times, but is one update.
        var news = tables.Log.Where(entry => entry.Sequence > sequence && entry.CommentId != 0 && entry.ActorId != Me.Id
            && !LogEvent.OfANewComment.Contains(entry.Event)
            && (entry.Event != LogEvent.CommentAssigned || !tables.Log.Any(post =>
                post.ThreadId == entry.ThreadId && post.Event == LogEvent.CommentCreated && post.OccurredAt == entry.OccurredAt)));
        var visible = await news.AnyAsync(Aborted) ? access.Within(news, Me, query.Parent, query.Related) : null;
        if (visible is null || await visible.CountAsync(Aborted) is not (> 0 and var count))
        {
            return ForScript(new { count = 0 });
        }

        var first = await visible.OrderBy(entry => entry.Sequence)
            .Select(entry => new { Id = entry.CommentId, entry.ThreadId })
            .FirstAsync(Aborted);
        return ForScript(new { count, first.Id, first.ThreadId });
    }

    /// <summary>
    /// Counts the threads that the checkbox would add. The page asks later, so that it need not wait for it.
    /// </summary>
    [HttpGet("comments/related")]
    [OpenToAnonymous]
    public async Task<IActionResult> CountRelated([FromServices] ThreadFinder finder, [FromServices] TimeProvider clock)
    {
        var query = (await ListAsync(Request.Query)).Widened;
        await access.RequireAsync(Me, query.Parent, Aborted);
        var counts = Models.Find(query.Parent?.Type)?.Related is null
            ? new(0, 0)
            : await finder.CountRelatedAsync(Me, query, clock.Now(), Aborted);
        return ForScript(new { count = counts.Of(query.Status) });
    }

    /// <summary>Counts the open threads whose assignee has left or lost access. The page asks later for this too.</summary>
    [HttpGet("comments/stranded")]
    public async Task<IActionResult> CountStranded([FromServices] StrandedThreads stranded) => Me.MayAudit()
        ? ForScript(new { (await stranded.IdsAsync(Me, Aborted)).Count })
        : throw CommentRefusedException.Forbidden("Only admins are shown whose access has ended.");
}
