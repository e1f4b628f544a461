using System.Text.Json.Serialization;

namespace Grc.Web.Import.Oscal;

// The parts of NIST's catalog model that import uses: https://pages.nist.gov/OSCAL-Reference/models/

internal sealed record CatalogDocument(Node? Catalog);

internal sealed record Metadata(string? Title);

/// <summary>The catalog, a group or a control: they nest alike.</summary>
internal sealed record Node(
    string? Id,
    string? Title,
    Metadata? Metadata,
    Property[]? Props,
    Parameter[]? Params,
    Link[]? Links,
    Part[]? Parts,
    Node[]? Groups,
    Node[]? Controls)
{
    public IEnumerable<Node> Children => [.. Controls ?? [], .. Groups ?? []];

    public string? Prop(string name) => Property.Find(Props, name);
}

internal sealed record Part(string? Name, string? Title, string? Prose, Property[]? Props, Part[]? Parts);

internal sealed record Property(string? Name, string? Value, string? Class)
{
    /// <summary>A property with a class is a variant for some other use, such as AC-02 for sorting.</summary>
    public static string? Find(Property[]? properties, string name) => properties?
        .Where(property => property.Name == name && !string.IsNullOrWhiteSpace(property.Value))
        .MinBy(property => property.Class is not null)?.Value;
}

internal sealed record Parameter(
    string? Id, string? Label, string[]? Values, Selection? Select, Constraint[]? Constraints);

internal sealed record Constraint(string? Description);

internal sealed record Selection([property: JsonPropertyName("how-many")] string? HowMany, string[]? Choice);

internal sealed record Link(string? Href, string? Rel);
