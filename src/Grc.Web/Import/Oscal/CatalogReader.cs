using Grc.Web.Import.Reading;
using Humanizer;

namespace Grc.Web.Import.Oscal;

/// <summary>Reads an OSCAL catalog. Groups and controls both become requirements.</summary>
internal sealed class CatalogReader
{
    private const int TitleFromStatement = 120;

    private readonly Outline _outline;
    private readonly Prose _prose;
    private readonly MadeUpIds _madeUpIds = new();
    private readonly ILookup<string?, Node> _nodes;
    private readonly Dictionary<Node, string> _ids;

    private CatalogReader(Node catalog, Outline outline)
    {
        var all = new List<Node> { catalog };
        for (var index = 0; index < all.Count; index++)
        {
            all.AddRange(all[index].Children);
        }

        if (all.Count - 1 > ImportLimits.Requirements)
        {
            throw ImportLimits.TooManyRequirements();
        }

        _outline = outline;
        _prose = new(all.SelectMany(node => node.Params ?? []));
        _nodes = all.ToLookup(node => node.Id);
        _ids = CatalogIds.OfAll(all);
    }

    /// <summary>Adds the catalog's tree to the outline, and returns its title.</summary>
    public static string Read(Node catalog, Outline outline)
    {
        var reader = new CatalogReader(catalog, outline);
        reader.AddChildren(catalog, null, "catalog");
        return reader._prose.Text(catalog.Metadata?.Title);
    }

    private void AddChildren(Node node, string? id, string path)
    {
        foreach (var (index, control) in (node.Controls ?? []).Index())
        {
            Add(control, id, $"{path}.controls[{index}]", isGroup: false);
        }

        foreach (var (index, group) in (node.Groups ?? []).Index())
        {
            Add(group, id, $"{path}.groups[{index}]", isGroup: true);
        }
    }

    private void Add(Node node, string? parent, string path, bool isGroup)
    {
        var title = PlainText.Line(_prose.Text(node.Title));
        var id = _ids[node];
        if (id == "")
        {
            id = _madeUpIds.ForGroup(parent, title);
            if (!isGroup)
            {
                _outline.Refuse(path, $"the control {PlainText.Quote(title)} has no id. Give it one.");
            }
        }

        var sections = (node.Parts ?? []).Where(Prose.IsWanted).ToLookup(
            part => part.Name is null or "statement" or "overview" or "item" ? "" : part.Name,
            part => string.Join('\n', _prose.Lines(part)));
        var statement = string.Join('\n', sections[""]).Trim();
        if (CatalogIds.OnlyRepeatsId(title, id, node) && (!isGroup || statement != ""))
        {
            title = PlainText.Shorten(PlainText.Line(statement), TitleFromStatement);
        }

        var withdrawn = string.Equals(node.Prop("status")?.Trim(), "withdrawn", StringComparison.OrdinalIgnoreCase);
        var unsaid = string.Join('\n', _prose.UnsaidConstraints(node));
        var paragraphs = sections.Where(section => section.Key != "" && section.Any(text => text != ""))
            .Select(section => $"{Heading(section.Key, section.Count())}:\n{string.Join('\n', section)}")
            .Prepend(unsaid == "" ? "" : $"Constraints:\n{unsaid}")
            .Prepend(withdrawn ? Successors(node) : "")
            .Prepend(statement);
        _outline.Add(
            new(id, parent, title, string.Join("\n\n", paragraphs.Where(text => text != "")), withdrawn, new(path)));
        AddChildren(node, id, path);
    }

    private static string Heading(string partName, int count) => partName == "example" && count > 1
        ? "Examples"
        : PlainText.Line(partName).Replace('-', ' ').Replace('_', ' ').Transform(To.SentenceCase);

    /// <summary>Where a withdrawn control went, such as "Incorporated into AC-2, AU-6."</summary>
    private string Successors(Node node) => string.Join(' ', (node.Links ?? [])
        .Where(link => link.Href is not null)
        .GroupBy(link => link.Rel?.Replace('_', '-'), link => Target(link.Href!.TrimStart('#')))
        .Where(links => links.Key is "incorporated-into" or "moved-to" or "addressed-by")
        .Select(links => $"{Heading(links.Key!, 1)} {string.Join(", ", links.Distinct())}."));

    /// <summary>A link may lead into a control, as ac-2_smt.k does.</summary>
    private string Target(string id) =>
        (_nodes[id].FirstOrDefault() ?? _nodes[id.Split('_')[0]].FirstOrDefault()) is { } node
            ? _ids[node]
            : PlainText.Id(id);
}
