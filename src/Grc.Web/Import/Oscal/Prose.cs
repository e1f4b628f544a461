using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Oscal;

/// <summary>Turns OSCAL's Markdown into plain text, with parameters written out as the printed catalogs do.</summary>
internal sealed partial class Prose(IEnumerable<Parameter> all)
{
    private const int MaxNesting = 8;

    private readonly ILookup<string?, Parameter> _parameters = all.ToLookup(parameter => parameter.Id);
    private readonly HashSet<string> _inserted = [];
    private readonly SizeBudget _budget = new();

    public string Text(string? markup)
    {
        var text = Link().Replace(Insert(markup ?? "", []), link => link.Groups["url"].Value switch
        {
            ['#', ..] => link.Groups["text"].Value,
            var url when url.Replace("mailto:", "") == link.Groups["text"].Value => link.Groups["text"].Value,
            var url => $"{link.Groups["text"].Value} ({url})",
        });
        text = TablePadding().Replace(TableRule().Replace(text, ""), " ");
        return PlainText.Clean(Escape().Replace(Emphasis().Replace(text, "${text}"), "$1"));
    }

    /// <summary>A part and those within it, each on a line of its own that starts with its label.</summary>
    public IEnumerable<string> Lines(Part part, string indent = "")
    {
        string[] pieces = [PlainText.Line(Property.Find(part.Props, "label")), Text(part.Title), Text(part.Prose)];
        var line = string.Join(' ', pieces.Where(piece => piece != ""));
        var inner =
            (part.Parts ?? []).Where(IsWanted).SelectMany(child => Lines(child, line == "" ? indent : indent + "  "));
        return line == "" ? inner : inner.Prepend(indent + line);
    }

    /// <summary>
    /// The constraints that no text has shown so far. A statement may insert one parameter that stands for several.
    /// </summary>
    public IEnumerable<string> UnsaidConstraints(Node node) => (node.Params ?? [])
        .Where(parameter => parameter.Id is not null && !_inserted.Contains(parameter.Id)
            && Constraints(parameter) is [_, ..])
        .Select(parameter => Text(_budget.Spend(Describe(parameter.Id!, []))));

    /// <summary>How a control is assessed is another document's subject, and would triple its length.</summary>
    public static bool IsWanted(Part part) => part.Name is not ("objective" or "objects" or "method")
        && part.Name?.StartsWith("assess", StringComparison.Ordinal) != true;

    private string Insert(string markup, string[] within) =>
        Insertion().Replace(markup, match => _budget.Spend(Describe(match.Groups["id"].Value, within)));

    private string Describe(string id, string[] within)
    {
        _inserted.Add(id);
        var parameter = within.Contains(id) || within.Length == MaxNesting ? null : _parameters[id].FirstOrDefault();
        string Join(string separator, string[] items) =>
            string.Join(separator, items.Select(item => Insert(item, [.. within, id]).Trim()));

        var constraint = Constraints(parameter) is [_, ..] all ? $"; constraint: {Join("; ", all)}" : "";
        return parameter switch
        {
            { Values: [_, ..] values } => Join(", ", values) + (constraint == "" ? "" : $" [{constraint[2..]}]"),
            { Select: { Choice: [_, ..] choices, HowMany: "one-or-more" } } =>
                $"[Selection (one or more): {Join("; ", choices)}{constraint}]",
            { Select.Choice: [_, ..] choices } => $"[Selection: {Join("; ", choices)}{constraint}]",
            { Label: { } label } => $"[Assignment: {Join("", [label])}{constraint}]",
            _ => $"[Assignment: {id}{constraint}]",
        };
    }

    private static string[] Constraints(Parameter? parameter) =>
        [.. (parameter?.Constraints ?? []).Select(one => PlainText.Line(one.Description)).Where(text => text != "")];

    [GeneratedRegex(@"\{\{\s*insert:\s*param\s*,\s*(?<id>[^\s{}]+)\s*\}\}")]
    private static partial Regex Insertion();

    [GeneratedRegex(@"\[(?<text>[^\[\]\n]+)\]\((?<url>(#|https?:|mailto:)[^\s()]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(?<![\w\\*])(\*{1,2})(?<text>[^\s*][^*\n]*)(?<![\s\\])\1(?![\w*])")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"^\|[-:| ]+\n", RegexOptions.Multiline)]
    private static partial Regex TableRule();

    [GeneratedRegex(@"(?<=\|) {2,}|(?<! ) {2,}(?=\|)")]
    private static partial Regex TablePadding();

    [GeneratedRegex(@"\\([*`~^\[\]_""])")]
    private static partial Regex Escape();
}
