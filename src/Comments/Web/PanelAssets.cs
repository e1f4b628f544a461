using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;

namespace Comments.Web;

/// <summary>
/// The script and style sheet that a panel brings, unless the layout has them. A layout runs after its body, so that is known
/// only when the page is sent. A second style sheet in the body would stop the parser until it has loaded.
/// </summary>
internal sealed class PanelAssets(HttpContext http, IHtmlContent tags) : IHtmlContent
{
    public static void LeaveToLayout(HttpContext http) => http.Items[typeof(PanelAssets)] = true;

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (!http.Items.ContainsKey(typeof(PanelAssets)))
        {
            tags.WriteTo(writer, encoder);
        }
    }
}
