using Comments.Core;
using Microsoft.AspNetCore.Html;

namespace Comments.Web;

/// <summary>A comment's files, as its card and a report show them.</summary>
internal static class FilesMarkup
{
    /// <param name="list">The files. Nothing is drawn for none.</param>
    /// <param name="addressOf">Where each is to be had.</param>
    /// <param name="terms">A name that has one of these is marked.</param>
    public static IHtmlContent Of(string? list, Func<Attachment, string> addressOf, params string[] terms)
    {
        if (Attachment.In(list) is not [_, ..] files)
        {
            return HtmlString.Empty;
        }

        var html = new HtmlContentBuilder().AppendHtml("""<ul class="cm-files" aria-label="Files">""");
        foreach (var file in files)
        {
            html.AppendHtml("<li>").AppendHtml(Link(file, addressOf(file), terms)).AppendHtml("</li>");
        }

        return html.AppendHtml("</ul>");
    }

    private static IHtmlContentBuilder Link(Attachment file, string address, string[] terms)
    {
        var html = new HtmlContentBuilder().AppendFormat("""<a href="{0}">""", address);
        if (file.IsPicture)
        {
            html.AppendFormat("""<img src="{0}" alt="" loading="lazy">""", address);
        }

        var isHit = terms.Length > 0 && terms.Any(Searching.Fold(file.Name).Contains);
        return html.AppendFormat(isHit ? "<bdi><mark>{0}</mark></bdi></a>" : "<bdi>{0}</bdi></a>", file.Name)
            .AppendFormat(" <span>{0}</span> <small>SHA-256 <code>{1}</code></small>", file.Size.AsSize(), file.Sha256);
    }
}
