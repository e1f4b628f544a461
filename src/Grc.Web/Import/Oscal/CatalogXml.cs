using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Grc.Web.Import.Oscal;

/// <summary>Parses a catalog in XML, and writes its markup as the Markdown that the other two formats hold.</summary>
internal static partial class CatalogXml
{
    public static Node Parse(string text)
    {
        // The default settings refuse a DTD, and with it every entity.
        XmlReader Open() => XmlReader.Create(new StringReader(text.TrimStart()));
        try
        {
            using var first = Open();
            Scan(first);
            using var second = Open();
            return NodeOf(XElement.Load(second, LoadOptions.PreserveWhitespace));
        }
        catch (XmlException error)
        {
            var hasDoctype = error.LineNumber == 0 && text.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase);
            throw new ImportException(hasDoctype
                ? $"This is a web page, or XML with a DOCTYPE, which no OSCAL catalog has. {ImportLimits.Accepted}"
                : $"This is not valid XML. {error.Message}");
        }
    }

    /// <summary>Checks kind and size before any object is built.</summary>
    private static void Scan(XmlReader xml)
    {
        xml.MoveToContent();
        if (xml.LocalName != "catalog")
        {
            throw CatalogJson.WrongKind([xml.LocalName]);
        }

        for (var elements = 0; xml.Read(); elements += xml.NodeType == XmlNodeType.Element ? 1 : 0)
        {
            if (xml.Depth >= CatalogJson.MaxDepth || elements > CatalogJson.MaxObjects)
            {
                throw elements > CatalogJson.MaxObjects
                    ? CatalogJson.TooManyParts()
                    : CatalogJson.TooDeep(((IXmlLineInfo)xml).LineNumber);
            }
        }
    }

    private static Node NodeOf(XElement node) => new(
        (string?)node.Attribute("id"),
        Text(node, "title"),
        All(node, "metadata", metadata => new Metadata(Text(metadata, "title"))).FirstOrDefault(),
        Props(node),
        All(node, "param", ParameterOf),
        All(node, "link", link => new Link((string?)link.Attribute("href"), (string?)link.Attribute("rel"))),
        All(node, "part", PartOf),
        All(node, "group", NodeOf),
        All(node, "control", NodeOf));

    private static Parameter ParameterOf(XElement parameter) => new(
        (string?)parameter.Attribute("id"),
        Text(parameter, "label"),
        All(parameter, "value", value => value.Value),
        All(parameter, "select", select =>
            new Selection((string?)select.Attribute("how-many"), All(select, "choice", Inner))).FirstOrDefault(),
        All(parameter, "constraint", constraint => new Constraint(Text(constraint, "description"))));

    private static Part PartOf(XElement part) => new(
        (string?)part.Attribute("name"),
        Text(part, "title"),
        Markdown(part.Nodes().Where(
            node => node is not XElement { Name.LocalName: "title" or "prop" or "part" or "link" })),
        Props(part),
        All(part, "part", PartOf));

    private static Property[] Props(XElement owner) => All(owner, "prop", prop => new Property(
        (string?)prop.Attribute("name"), (string?)prop.Attribute("value") ?? prop.Value,
        (string?)prop.Attribute("class")));

    private static T[] All<T>(XElement parent, string name, Func<XElement, T> read) =>
        [.. parent.Elements(parent.Name.Namespace + name).Select(read)];

    private static string? Text(XElement parent, string name) => All(parent, name, Inner).FirstOrDefault();

    private static string Inner(XElement element) => Markdown(element.Nodes());

    private static string Markdown(IEnumerable<XNode> nodes) =>
        Untidy().Replace(Write(new(), nodes).ToString(), space => space.ValueSpan.Count('\n') switch
        {
            0 => " ",
            1 => "\n",
            _ => "\n\n",
        }).Trim();

    private static StringBuilder Write(StringBuilder text, IEnumerable<XNode> nodes)
    {
        foreach (var node in nodes)
        {
            if (node is XElement element)
            {
                var (before, after) = Marks(element);
                Write(text.Append(before), element.Nodes()).Append(after);
            }
            else if (node is XText { Value: var words })
            {
                text.Append((node.Parent!.Name.LocalName == "pre" ? words : words.Replace('\n', ' ')).Replace("*", "\\*"));
            }
        }

        return text;
    }

    private static (string Before, string After) Marks(XElement element) => element.Name.LocalName switch
    {
        "insert" => ($"{{{{ insert: param, {(string?)element.Attribute("id-ref")} }}}}", ""),
        "a" => ("[", $"]({(string?)element.Attribute("href")})"),
        "q" => ("\"", "\""),
        "br" => ("\n", ""),
        "li" => (element.Parent!.Name.LocalName == "ol" ? "\n1. " : "\n- ", ""),
        "tr" => ("\n|", ""),
        "td" or "th" => (" ", " |"),
        "ul" or "ol" or "table" => (element.Parent!.Name.LocalName == "li" ? ("", "") : ("", "\n")),
        "p" when element.Parent!.Name.LocalName == "li" => ("", " "),
        "p" or "pre" or "blockquote" or ['h', >= '1' and <= '6'] => ("\n", "\n"),
        _ => ("", ""),
    };

    [GeneratedRegex(@"[ \t\n]{2,}|\t")]
    private static partial Regex Untidy();
}
