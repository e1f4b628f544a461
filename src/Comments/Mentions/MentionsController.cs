using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Mentions;

internal sealed class MentionsController(CommentAccess access, MentionFinder finder) : ModuleController
{
    [HttpGet("comments/people")]
    public async Task<IActionResult> Suggest(string? commentableType, long commentableId, string? q)
    {
        var parent = new ParentKey(commentableType ?? "", commentableId);
        await access.RequireAsync(Me, parent, Aborted);
        var people = await finder.SuggestAsync(BodyText.Clean(q ?? ""), parent, Aborted);
        return ForScript(people.Select(person => new { person.Name, person.Handle }));
    }
}
