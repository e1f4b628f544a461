using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;

namespace Grc.Web.Forms;

/// <summary>
/// Marks every form that has an antiforgery token for <see cref="FormGuard"/>, the module's included. A script that uses
/// one token for many posts leaves the mark out.
/// </summary>
internal sealed class SendOnceHtmlGenerator(
    IAntiforgery antiforgery, IOptions<MvcViewOptions> options, IModelMetadataProvider metadata, IUrlHelperFactory urls,
    HtmlEncoder encoder, ValidationHtmlAttributeProvider validation)
    : DefaultHtmlGenerator(antiforgery, options, metadata, urls, encoder, validation)
{
    public const string Field = "__SendOnce";

    public override IHtmlContent GenerateAntiforgery(ViewContext viewContext)
    {
        var token = base.GenerateAntiforgery(viewContext);
        return token == HtmlString.Empty
            ? token
            : new HtmlContentBuilder().AppendHtml(token).AppendHtml($"""<input name="{Field}" type="hidden" value="true">""");
    }
}
