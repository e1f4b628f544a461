using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Finds the sheets that hold the library, among read-mes, summaries and earlier editions.</summary>
internal static class SheetChoice
{
    private const int SheetsJudged = 200;

    public static Table Choose(IReadOnlyList<Sheet> sheets, ImportOptions options, List<string> notes)
    {
        var (chosen, rivals) = options.Sheet is { } names
            ? ([.. names.Select(name => Named(sheets, name)).Distinct()], [])
            : Likeliest(sheets);
        if (rivals.Count > 0)
        {
            throw new ImportException(Question([.. sheets.Intersect([.. chosen, .. rivals])])) { Flags =
                ["--sheet NAME"] };
        }

        var others = sheets.Where(other => other.Rows.Count > 0).Except(chosen).ToList();
        if (others.Count > 0 || chosen.Count > 1)
        {
            var left = others.Count > 0 ? $", not {Names(others)}" : "";
            notes.Add(chosen.Count > 1
                ? $"The sheets {Names(chosen)} were read as one library{left}."
                : $"Only the sheet {Names(chosen)} was read{left}.");
        }

        var tables = chosen.Sum(sheet => sheet.Rows.Count) > ImportLimits.Rows
            ? throw ImportLimits.TooManyRequirements()
            : chosen.ConvertAll(sheet => new Table(sheet, options.HeaderRow));
        return tables is [var only] ? only : new(tables);
    }

    /// <summary>There are rivals when only a person can tell which sheets are meant.</summary>
    public static (List<Sheet> Chosen, List<Sheet> Rivals) Likeliest(IReadOnlyList<Sheet> sheets)
    {
        var visible = sheets.Count == 1 ? [] : sheets.Where(sheet => !sheet.Hidden && sheet.Rows.Count > 0).ToList();
        if (visible.Count > SheetsJudged)
        {
            return ([visible[0]], visible[1..]);
        }

        var families = new List<List<Candidate>>();
        foreach (var candidate in visible.Select(Candidate.Of).Where(candidate => candidate.Ids.Count > 0))
        {
            var family = families.Find(members => members[0].IsShapedLike(candidate));
            family?.Add(candidate);
            families.AddRange(family is null ? [[candidate]] : []);
        }

        static int Size(List<Candidate> family) => family.Sum(member => member.Ids.Count);
        if (families.MaxBy(family => Size(family) * (family[0].IsHeaded ? 3 : 1)) is not { } best)
        {
            return ([sheets.MaxBy(sheet => (!sheet.Hidden, sheet.Rows.Count(row => row.Filled > 1)))!], []);
        }

        // Like sheets with the same ids are editions, languages or levels of one library, and not its parts.
        var shareIds = best.SelectMany(member => member.Ids).Distinct(Outline.IdComparer).Count() < Size(best) * 0.9;
        var rivals = families
            .Where(family => family != best
                && Size(family) * (family[0].IsHeaded || !best[0].IsHeaded ? 4 : 1) > Size(best))
            .SelectMany(family => family).Concat(shareIds ? best.Skip(1) : []);
        return (
            [.. best.Take(shareIds ? 1 : best.Count).Select(member => member.Sheet)],
            [.. rivals.Select(one => one.Sheet)]);
    }

    public static string Question(IEnumerable<Sheet> sheets) =>
        $"Several sheets look like requirements: {Names(sheets)}. Choose the sheet, or several to read as one library.";

    public static string Names(IEnumerable<Sheet> sheets) =>
        string.Join(", ", sheets.Take(20).Select(sheet => PlainText.Quote(sheet.Name)))
        + (sheets.Count() > 20 ? " and so on" : "");

    private static Sheet Named(IReadOnlyList<Sheet> sheets, string? name) =>
        sheets.FirstOrDefault(sheet => sheet.Name.Equals(PlainText.Line(name), StringComparison.OrdinalIgnoreCase))
        ?? throw new ImportException($"There is no sheet {PlainText.Quote(name ?? "")}. "
            + (sheets[0].Delimiter is null ? $"The workbook has {Names(sheets)}." : "A CSV file has no sheets."));

    /// <param name="Sheet">The sheet.</param>
    /// <param name="Keys">The columns that have anything in them.</param>
    /// <param name="Ids">One for each requirement that it seems to hold.</param>
    /// <param name="IsHeaded">Its headings speak of ids and text, so it is likelier than its size alone says.</param>
    private sealed record Candidate(Sheet Sheet, HashSet<(string, int)> Keys, List<string> Ids, bool IsHeaded)
    {
        public static Candidate Of(Sheet sheet)
        {
            var map = ColumnMap.Choose(new(sheet), new());
            var texts = new[] { map.Title, map.Description }.OfType<Column>().ToList();
            var ids = map.Table.Rows.Where(row => texts.Exists(text => text[row] != ""))
                .Select(row => map.Id?[row] is { Length: > 0 } id ? id : map.Depth is null ? "" : row.Place);
            return new(
                sheet,
                [.. map.Table.Keys.Where((key, index) => key.Heading != "" || map.Table.Columns[index].Values.Count > 0)],
                [.. ids.Where(id => id != "").Distinct(Outline.IdComparer)],
                (map.Depth ?? map.Id)?.Is(Meaning.Depth, Meaning.Id, Meaning.Number) == true
                    && texts.Exists(text => !text.Is(Meaning.Unknown)));
        }

        public bool IsShapedLike(Candidate other) =>
            Keys.Intersect(other.Keys).Count() >= 0.7 * Math.Min(Keys.Count, other.Keys.Count)
            && Keys.Intersect(other.Keys).Count() >= 0.5 * Math.Max(Keys.Count, other.Keys.Count);
    }
}
