using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Mentions;

internal sealed class MentionsController(CommentAccess access, MentionFinder finder) : ModuleController
{
    [HttpGet("comments/people")]
    public async Task<IActionResult> Suggest(string? commentableType, string? commentableId, string? share, string? q)
    {
        var item = await Models.ParseAsync(Me, commentableType, commentableId, Aborted);
        await access.RequireAsync(Me, item, Aborted);
        Me.RequireMayWrite();
        var people = await finder.SuggestAsync(Me, BodyText.Clean(q ?? ""), item, Me.Firm ?? share, Aborted);
        return ForScript(people.Select(person => new { person.Name, person.Handle }));
    }
}
