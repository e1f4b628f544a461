using Comments.Progress;
using Comments.Web;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Comments;

/// <summary><c>&lt;comment-progress type="product" id="@Model.Id" /&gt;</c>: an item's threads in figures.</summary>
[HtmlTargetElement("comment-progress")]
public sealed class CommentProgressTagHelper : TagHelper
{
    /// <summary>The item's <see cref="ICommentable.Type"/>.</summary>
    public string? Type { get; set; }

    /// <summary>The item's key.</summary>
    public object? Id { get; set; }

    /// <summary>Set by MVC.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        output.Content.SetHtmlContent(await Panel.DrawAsync<ProgressPanel>(ViewContext, Type, Id));
    }
}
