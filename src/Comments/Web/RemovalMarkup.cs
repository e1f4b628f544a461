using Comments.Core;
using Microsoft.AspNetCore.Html;

namespace Comments.Web;

/// <summary>What stands in place of a text that was erased.</summary>
internal static class RemovalMarkup
{
    public const string Brief = "Its text was removed.";

    public static IHtmlContent Removal(this Comment comment) => Of(comment.RedactedAt, comment.RedactionReason);

    public static IHtmlContent Of(DateTime? removedAt, string? reason, bool inUtc = false) => removedAt is not { } time
        ? HtmlString.Empty
        : new HtmlContentBuilder()
            .AppendHtml("""<p class="cm-removed">This text was removed on """)
            .AppendHtml(inUtc ? new(time.ToReadable()) : time.InFull())
            .AppendHtml(". Reason: <bdi>").Append(reason ?? "").AppendHtml("</bdi></p>");
}
