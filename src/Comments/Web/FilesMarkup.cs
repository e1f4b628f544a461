using Comments.Core;
using Microsoft.AspNetCore.Html;

namespace Comments.Web;

/// <summary>A comment's files, as its card and a report show them.</summary>
internal static class FilesMarkup
{
    /// <param name="list">The files. Nothing is drawn for none.</param>
    /// <param name="addressOf">Where each is to be had.</param>
    /// <param name="menuId">Starts the id of each file's menu. Without it, as on paper, the checksum stands under the name.</param>
    /// <param name="terms">A name that has one of these is marked.</param>
    public static IHtmlContent Of(string? list, Func<Attachment, string> addressOf, string? menuId, params string[] terms)
    {
        if (Attachment.In(list) is not [_, ..] files)
        {
            return HtmlString.Empty;
        }

        var html = new HtmlContentBuilder().AppendHtml("""<ul class="cm-files" aria-label="Files">""");
        foreach (var file in files)
        {
            html.AppendHtml("<li>").AppendHtml(Link(file, addressOf(file), terms));
            if (menuId is null)
            {
                html.AppendFormat(" <small>SHA-256 <code>{0}</code></small>", file.Sha256);
            }
            else
            {
                html.AppendHtml(Menu(file, $"{menuId}f{file.Place}"));
            }

            html.AppendHtml("</li>");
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
            .AppendFormat(" <span>{0}</span>", file.Size.AsSize());
    }

    private static IHtmlContentBuilder Menu(Attachment file, string id) => new HtmlContentBuilder()
        .AppendFormat("""<button popovertarget="{0}" aria-label="More about {1}">…</button>""", id, file.Name)
        .AppendFormat("""<div class="cm-menu" id="{0}" popover><p>SHA-256 <code>{1}</code></p>""", id, file.Sha256)
        .AppendHtml("""<button class="cm-with-script" data-action="copy-checksum">Copy checksum</button></div>""");
}
