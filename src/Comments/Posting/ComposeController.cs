using Comments.Core;
using Comments.Threads;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;

namespace Comments.Posting;

/// <summary>The forms under a card as pages of their own, for a browser that runs no script.</summary>
internal sealed class ComposeController(
    CommentTables tables, CommentAccess access, EditComment edit, Authors authors, Firms firms, Links links, ICommentHost host,
    ShareThread share)
    : ModuleController
{
    [HttpGet("comments/{id:long}/replies")]
    public async Task<IActionResult> Reply(long id, string? view, string? drawn, [FromServices] LiveCursor cursor)
    {
        var comment = await access.RequireCommentAsync(Me, id, Aborted);
        Me.RequireMayWrite();
        var thread = await tables.Comments.AsNoTracking().SingleAsync(c => c.Id == comment.ThreadId, Aborted);
        if (cursor.TryOpen(drawn) is null)
        {
            drawn = cursor.Seal(await tables.LogHeads.MaxAsync(head => head.Sequence, Aborted));
        }

        var editor = new Editor("cm-page", $"{links.Comments}/{id}/replies", "Your reply")
        {
            Fields = { ["view"] = view, ["key"] = Editor.NewKey(), ["drawn"] = drawn },
            OffersClose = Me.MayChangeStatus(thread.CreatedBy),
            Readers = await ReadersAsync(thread.Firm),
            ReadersAreCutOff = await share.GetFirmAccessWarningAsync(Me, thread, Aborted) is not null,
            Owner = host is ICommentDirectory && Me.MayAssign(thread.CreatedBy, thread.AssigneeId) ? await OwnerAsync(thread) : null,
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
            Readers = await ReadersAsync(comment.Firm),
            ReadersAreCutOff = await share.GetFirmAccessWarningAsync(Me, comment, Aborted) is not null,
        };
        return Page(ComposePage.View, new ComposePage("Edit your comment", $"{links.Comments}/{id}", editor));
    }

    [HttpGet("comments/{id:long}/internal")]
    public async Task<IActionResult> DiscussInternally(long id, string? view)
    {
        var comment = await share.RequireSharedAsync(Me, id, Aborted);
        var editor = new Editor("cm-page", $"{links.Comments}/{id}/internal", "Your comment")
        {
            Fields = { ["view"] = view, ["key"] = Editor.NewKey() },
            Readers = "",
            Owner = host is ICommentDirectory ? AssignmentFields.Empty : null,
        };
        return Page(ComposePage.View, new ComposePage($"Discuss #{comment.ThreadId} internally", $"{links.Comments}/{id}", editor)
        {
            Quote = comment.RedactedAt is null ? comment.Body : RemovalMarkup.Brief,
        });
    }

    [HttpGet("comments/{id:long}/assign")]
    public async Task<IActionResult> Assign(long id, string? view, [FromServices] AssignThread assign)
    {
        var thread = await assign.RequireThreadAsync(Me, id, Aborted);
        var editor = new Editor("cm-page", $"{links.Comments}/{id}/assign", Label: null)
        {
            Fields = { ["view"] = view },
            Owner = await OwnerAsync(thread),
        };
        return Page(ComposePage.View, new ComposePage($"Assign #{id}", $"{links.Comments}/{id}", editor));
    }

    private async Task<string?> ReadersAsync(string? firm)
    {
        var all = await firms.LoadAsync(Aborted);
        return firm is not null ? firms.Of(firm).Name : all.Count > 0 ? "" : null;
    }

    private async Task<AssignmentFields> OwnerAsync(Comment thread) => AssignmentFields.Of(
        thread.AssigneeId is { } id ? (await authors.FindAsync(id, Aborted)).Handle : null, thread.DueOn);
}
