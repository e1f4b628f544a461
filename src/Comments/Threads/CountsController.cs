using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

/// <summary>Counts and choices that a page asks for after it is drawn, so that it need not wait for them.</summary>
internal sealed class CountsController(CommentAccess access) : ListController
{
    /// <summary>The threads that the checkbox would add.</summary>
    [HttpGet("comments/related")]
    [OpenToAnonymous]
    public async Task<IActionResult> CountRelated([FromServices] ThreadFinder finder)
    {
        var query = (await ListAsync(Request.Query)).Unfiltered;
        await access.RequireAsync(Me, query.Item, Aborted);
        var counts = Models.Find(query.Item?.Type)?.Related is null
            ? new(0, 0)
            : await (await finder.FindAsync(Me, query, Aborted)).CountRelatedAsync(Aborted);
        return ForScript(new { count = counts.Of(query.Status) });
    }

    /// <summary>The people for the Filter menu.</summary>
    [HttpGet("comments/filter-people")]
    public async Task<IActionResult> People([FromServices] ThreadPeople people)
    {
        var query = await ListAsync(Request.Query);
        await access.RequireAsync(Me, query.Item, Aborted);
        var found = await people.FindAsync(Me, query, inLatest: null, known: [], Aborted);
        return ForScript(found.Select(person => new { Name = person.NameWithStatus, person.Handle }));
    }

    /// <summary>The open threads whose assignee has left or lost access.</summary>
    [HttpGet("comments/stranded")]
    public async Task<IActionResult> CountStranded([FromServices] StrandedThreads stranded)
    {
        if (!Me.MayAudit())
        {
            throw CommentRefusedException.Forbidden("Only admins are shown whose access has ended.");
        }

        return ForScript(new { (await stranded.IdsAsync(Me, Aborted)).Count });
    }
}
