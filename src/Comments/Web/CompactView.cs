using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace Comments.Web;

/// <summary>
/// A view whose line breaks and indentation are not sent. Where markup repeats thousands of times, each run of white
/// space would be sent, and become a node, as often. Keep each tag, and each sentence, on one line.
/// </summary>
internal abstract class CompactView<TModel> : RazorPage<TModel>
{
    // Razor passes only the template's own constants.
    private static readonly ConcurrentDictionary<string, string> Compacted = new(ReferenceEqualityComparer.Instance);

    private readonly Dictionary<string, IRazorPage> _rowViews = [];

    public override void WriteLiteral(string? value) =>
        base.WriteLiteral(value is [' ', ' ', ..] || value?.Contains('\n') == true
            ? Compacted.GetOrAdd(value, Indentation.Remove)
            : value);

    /// <summary>Draws one row with a <see cref="RowView{TModel, TRow}"/> of this view's folder.</summary>
    protected IHtmlContent DrawRow<TRow>(string name, TRow row)
    {
        if (!_rowViews.TryGetValue(name, out var view))
        {
            var services = Context.RequestServices;
            view = _rowViews[name] = services.GetRequiredService<IRazorViewEngine>().GetPage(Path, name).Page!;
            view.ViewContext = new ViewContext(ViewContext, ViewContext.View, ViewData, TextWriter.Null);
            services.GetRequiredService<IRazorPageActivator>().Activate(view, view.ViewContext);
        }

        return ((RowView<TModel, TRow>)view).Draw(row);
    }
}

internal static partial class Indentation
{
    public static string Remove(string markup) => Pattern().Replace(markup, "");

    [GeneratedRegex(@"^ {2,}|\r?\n *")]
    private static partial Regex Pattern();
}
