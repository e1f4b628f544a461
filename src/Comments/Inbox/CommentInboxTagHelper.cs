using Comments.Inbox;
using Comments.Web;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Comments;

/// <summary><c>&lt;comment-inbox /&gt;</c>: a link to the inbox with the unread count.</summary>
[HtmlTargetElement("comment-inbox")]
public sealed class CommentInboxTagHelper : TagHelper
{
    /// <summary>Set by MVC.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.SetHtmlContent(await Panel.DrawAsync<InboxLink>(ViewContext));
    }
}
