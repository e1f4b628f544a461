using Comments.Web;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Comments;

/// <summary>
/// <c>&lt;comment-assets /&gt;</c>: the script and the style sheet, for a layout's head. Without it, a panel brings them itself.
/// </summary>
[HtmlTargetElement("comment-assets")]
public sealed class CommentAssetsTagHelper : TagHelper
{
    /// <summary>Set by MVC.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        PanelAssets.LeaveToLayout(ViewContext.HttpContext);
        output.Content.SetHtmlContent(await Panel.DrawViewAsync(ViewContext, ModuleViews.PathOf("Web/Views/_AssetTags"), model: null));
    }
}
