using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Threads;

internal sealed class SeenController(MarkSeen markSeen, CommentAccess access) : ListController
{
    /// <summary>Threads that are hidden, or do not exist, are passed over alike.</summary>
    [HttpPost("comments/seen")]
    [NotRateLimited]
    public async Task<IActionResult> Mark([FromForm] string?[] selected)
    {
        await markSeen.RunAsync(Me, selected.Take(MostSelected).Select(Sighting.Parse).OfType<Sighting>(), Aborted);
        return await BackToListAsync(access, notice: null);
    }
}
