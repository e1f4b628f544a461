using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Oscal;

/// <summary>Finds the id that people know a control by. OSCAL's own id is for machines: ac-2.1 for AC-2(1).</summary>
internal static partial class CatalogIds
{
    /// <summary>
    /// A label that repeats is no id. Where most siblings have such a label, it only numbers them, and all give way.
    /// </summary>
    public static Dictionary<Node, string> OfAll(List<Node> all)
    {
        var ids = all.ToDictionary(node => node, Of, (IEqualityComparer<Node>)ReferenceEqualityComparer.Instance);
        var uses = ids.Values.CountBy(id => id, Outline.IdComparer).ToDictionary(Outline.IdComparer);
        foreach (var siblings in all.Select(node => node.Children.ToList()))
        {
            var repeating = siblings.FindAll(node => ids[node] != "" && uses[ids[node]] > 1);
            foreach (var node in repeating.Count * 2 > siblings.Count ? siblings : repeating)
            {
                ids[node] = PlainText.Id(node.Id);
            }
        }

        return ids;
    }

    /// <summary>Empty when the node has neither label nor id.</summary>
    private static string Of(Node node)
    {
        if (Label(node) is { } label)
        {
            return label;
        }

        // An OSCAL id cannot start with a digit, so 03.01.13 is published as SP_800_171_03.01.13.
        var id = PlainText.Id(node.Id);
        var number = new[] { node.Prop("sort-id"), node.Title }.Select(PlainText.Id).FirstOrDefault(
            text => text is [>= '0' and <= '9', ..] && id.EndsWith($"_{text}", StringComparison.Ordinal));

        // The family ac is written AC in the labels of its controls.
        var asChildrenWriteIt = node.Children.Select(Label).FirstOrDefault(
            child => child?.StartsWith(id, StringComparison.OrdinalIgnoreCase) == true)?[..id.Length];
        return number ?? asChildrenWriteIt ?? id;
    }

    /// <summary>True for no title, "GV.OC-01" and "Control: ism-2003".</summary>
    public static bool OnlyRepeatsId(string title, string id, Node node) =>
        TitlePrefix().Replace(title, "") is var rest
        && (rest == "" || Outline.IdComparer.Equals(rest, id) || (rest.Any(char.IsDigit) && rest == node.Id));

    private static string? Label(Node node)
    {
        var label = PlainText.Id(node.Prop("label"));
        var match = TitleThenId().Match(label);
        var before = match.Groups["title"].Value;

        // "AC-2 (1)" has the same shape as "Access Control (03.01)", but what comes first is no title.
        var startsWithTitle = match.Success
            && (!before.Any(char.IsDigit) || Outline.IdComparer.Equals(before, PlainText.Line(node.Title)));
        return startsWithTitle ? match.Groups["id"].Value : label == "" ? null : label;
    }

    [GeneratedRegex(@"^(?<title>.+) \((?<id>[^() ]+)\)$")]
    private static partial Regex TitleThenId();

    [GeneratedRegex("^(control|requirement):? ", RegexOptions.IgnoreCase)]
    private static partial Regex TitlePrefix();
}
