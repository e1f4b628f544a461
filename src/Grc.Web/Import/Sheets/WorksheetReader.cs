using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using ExcelNumberFormat;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Sheets;

/// <summary>Reads each cell of a worksheet as the text that a spreadsheet shows for it.</summary>
internal sealed partial class WorksheetReader(List<string> sharedStrings, List<NumberFormat?> styles, bool from1904)
{
    /// <summary>Stands for a formula that was saved without its result, like the errors a spreadsheet shows.</summary>
    public const string NotCalculated = "#CALC!";

    private readonly SizeBudget _budget = new();

    public static List<string> SharedStrings(XmlReader xml) => [.. xml.Elements("si").Select(Text)];

    /// <summary>The number format of each cell style.</summary>
    public static List<NumberFormat?> Styles(XmlReader xml)
    {
        static int Id(XmlReader element) => XmlConvert.ToInt32(element["numFmtId"] ?? "0");
        var (styles, byId) = (new List<NumberFormat?>(), new Dictionary<int, NumberFormat?>());
        foreach (var element in xml.Elements())
        {
            if (element.LocalName == "numFmts")
            {
                foreach (var format in element.Elements("numFmt").Take(ushort.MaxValue))
                {
                    byId[Id(format)] = Cell.Format(Id(format), format["formatCode"]);
                }
            }
            else if (element.LocalName == "cellXfs")
            {
                styles.AddRange(element.Elements("xf").Select(Id).Select(
                    id => byId.TryGetValue(id, out var format) ? format : byId[id] = Cell.Format(id, null)));
            }
        }

        return styles;
    }

    public List<Row> Rows(XmlReader xml, string sheet)
    {
        var (rows, cells, number) = (new List<Row>(), new List<Cell>(), 0);
        foreach (var row in xml.Elements("row").TakeWhile(_ => rows.Count <= ImportLimits.Rows))
        {
            number = row["r"] is { } stated ? XmlConvert.ToInt32(stated) : number + 1;
            var column = -1;
            foreach (var cell in row.Elements("c"))
            {
                column = ColumnLetters.Parse(cell["r"].AsSpan().TrimEnd("0123456789")) ?? column + 1;
                if (column < ImportLimits.Columns && column >= cells.Count && Value(cell) is { Text: not "" } value)
                {
                    cells.AddRange(Enumerable.Repeat(new Cell(""), column - cells.Count).Append(value));
                }
            }

            if (cells.Count > 0)
            {
                rows.Add(Cell.ToRow(sheet, number, cells, _budget)!);
                cells.Clear();
            }
        }

        return rows;
    }

    private Cell Value(XmlReader cell)
    {
        var (type, text, formula) = (cell["t"], "", false);
        var format = styles.ElementAtOrDefault(XmlConvert.ToInt32(cell["s"] ?? "0"));
        foreach (var child in cell.Elements())
        {
            formula |= child.LocalName == "f";
            text = child.LocalName is "v" or "is" ? Text(child) : text;
        }

        return type switch
        {
            _ when text == "" => new(formula && type != "str" ? NotCalculated : ""),
            "s" => new(sharedStrings.ElementAtOrDefault(XmlConvert.ToInt32(text)) ?? throw new FormatException()),
            "b" => Cell.Of(text != "0", null),
            "d" when DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var date) =>
                Cell.Of(date, format),
            null or "n" when double.TryParse(text, CultureInfo.InvariantCulture, out var value) =>
                Cell.Of(value, format, from1904),
            _ => new(text),
        };
    }

    /// <summary>Joins the runs of rich text, without the phonetic guides that Japanese cells carry.</summary>
    private static string Text(XmlReader xml)
    {
        var (text, depth, empty) = (new StringBuilder(), xml.Depth, xml.IsEmptyElement);
        var (wanted, phonetic) = (xml.LocalName == "v", false);
        while (!empty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                phonetic = xml.LocalName == "rPh" ? opens : phonetic;
                wanted = opens && xml.LocalName == "t" && !phonetic;
            }
            else if (wanted && xml.NodeType != XmlNodeType.Comment)
            {
                text.Append(xml.Value);
            }
        }

        return PlainText.Clean(Escaped().Replace(text.ToString(), code => XmlConvert.DecodeName(code.Value)));
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escaped();
}
