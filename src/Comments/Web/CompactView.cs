using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Razor;

namespace Comments.Web;

/// <summary>
/// A view whose line breaks and indentation are not sent. Where markup repeats thousands of times, each run of white
/// space would be sent, and become a node, as often. Keep each tag, and each sentence, on one line.
/// </summary>
internal abstract class CompactView<TModel> : RazorPage<TModel>
{
    // Razor passes only the template's own constants.
    private static readonly ConcurrentDictionary<string, string> Compacted = new(ReferenceEqualityComparer.Instance);

    public override void WriteLiteral(string? value) =>
        base.WriteLiteral(value is [' ', ' ', ..] || value?.Contains('\n') == true
            ? Compacted.GetOrAdd(value, Indentation.Remove)
            : value);

    /// <summary>Markup that is drawn only as the response is sent, so that a long page is never in memory whole.</summary>
    protected HelperResult WhenSent(Action draw) => new(writer =>
    {
        PushWriter(writer);
        draw();
        PopWriter();
        return Task.CompletedTask;
    });
}

internal static partial class Indentation
{
    public static string Remove(string markup) => Pattern().Replace(markup, "");

    [GeneratedRegex(@"^ {2,}|\r?\n *")]
    private static partial Regex Pattern();
}
