using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Posting;

/// <summary>The reply and edit forms as pages of their own, for a browser that runs no script.</summary>
internal sealed class ComposeController(
    CommentTables tables, CommentAccess access, EditComment edit, Authors authors, Links links)
    : ModuleController
{
    [HttpGet("comments/{id:long}/replies")]
    public async Task<IActionResult> Reply(long id, string? view)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        Me.RequireMayWrite();
        var starter = await tables.Comments.Where(c => c.Id == comment.ThreadId)
            .Select(c => c.CreatedBy)
            .SingleAsync(Aborted);
        var editor = new Editor("cm-page", $"{links.Comments}/{id}/replies", "Your reply")
        {
            Fields = { ["view"] = view, ["key"] = Editor.NewKey() },
            OffersClose = Me.MayChangeStatus(starter),
        };
        var author = await authors.FindAsync(comment.CreatedBy, Aborted);
        return Page(
            ComposePage.View,
            new ComposePage($"Reply to {author.DistinctName}", $"{links.Comments}/{id}", editor)
            {
                Quote = comment.RedactedAt is null ? comment.Body : RemovalMarkup.Brief,
            });
    }

    [HttpGet("comments/{id:long}/edit")]
    public async Task<IActionResult> Edit(long id, string? view)
    {
        var comment = await edit.RequireEditableAsync(Me, id, Aborted);
        var editor = new Editor("cm-page", $"{links.Comments}/{id}/edit", "Your comment")
        {
            Fields = { ["view"] = view, ["version"] = $"{comment.Version}" },
            Body = comment.Body,
        };
        return Page(ComposePage.View, new ComposePage("Edit your comment", $"{links.Comments}/{id}", editor));
    }
}
