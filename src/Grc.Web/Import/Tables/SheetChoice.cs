using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Finds the sheets that hold the library, among read-mes, summaries and earlier editions.</summary>
internal static partial class SheetChoice
{
    private const int SheetsJudged = 200;

    public static Table Choose(IReadOnlyList<Sheet> sheets, ImportOptions options, List<string> notes)
    {
        var (chosen, rivals) = options.Sheet is { } names
            ? ([.. names.Select(name => Named(sheets, name)).Distinct()], [])
            : Likeliest(sheets);
        if (rivals.Count > 0)
        {
            throw new ImportException(Question([.. sheets.Intersect([.. chosen, .. rivals])]))
            {
                Flags = ["--sheet NAME"],
            };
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
        return tables is [var only] ? only : new(Aligned(tables));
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
        var candidates = visible.ConvertAll(sheet => new Candidate(sheet));
        foreach (var candidate in candidates.Where(candidate => candidate.Ids.Count > 0))
        {
            var family = families.Find(members => members[0].IsShapedLike(candidate));
            family?.Add(candidate);
            families.AddRange(family is null ? [[candidate]] : []);
        }

        static int Size(List<Candidate> family) => family.Sum(member => member.Ids.Count);
        static double Weight(List<Candidate> family) => Size(family) * (family[0].IsHeaded ? 3 : 1);
        var most = families.Select(Weight).DefaultIfEmpty().Max();
        if (families.Find(family => Weight(family) > 0.7 * most) is not { } best)
        {
            return ([sheets.MaxBy(sheet => (!sheet.Hidden, sheet.Rows.Count(row => row.Filled > 1)))!], []);
        }

        // Like sheets with the same ids are editions, languages or levels of one library, and not its parts.
        var shareIds = best.SelectMany(member => member.Ids).Distinct(Outline.IdComparer).Count() < Size(best) * 0.9;
        var parts = best.FindAll(member => !NamedAsSomethingElse().IsMatch(member.Sheet.Name));
        parts = shareIds || parts.Count == 0 ? [.. parts.Concat(best).Take(1)] : parts;
        bool IsLarge(List<Candidate> family) => Size(best) < Size(family) * family[0] switch
        {
            { IsPlainlyHeaded: true } when Size(family) >= 5 => 10,
            var first => first.IsHeaded || first.HasNumberedProse || !best[0].IsHeaded ? 4 : 1,
        };

        var rivals = families.Where(IsLarge).SelectMany(family => family)
            .Union(candidates.Where(other => best[0].CouldGoOnIn(other))).Except(parts);
        return ([.. parts.Select(part => part.Sheet)], [.. rivals.Select(rival => rival.Sheet)]);
    }

    public static string Question(IEnumerable<Sheet> sheets) =>
        $"Several sheets look like requirements: {Names(sheets)}. Choose the sheet, or several to read as one library.";

    public static string Names(IEnumerable<Sheet> sheets) =>
        string.Join(", ", sheets.Take(20).Select(sheet => PlainText.Quote(sheet.Name)))
        + (sheets.Count() > 20 ? " and so on" : "");

    /// <summary>A sheet that calls its id or text something else has it matched to the first sheet's.</summary>
    private static List<Table> Aligned(List<Table> tables)
    {
        static Column?[] Roles(Table table) =>
            ColumnMap.Choose(table, new()) is var map ? [map.Id, map.Title, map.Description] : [];

        var (keys, roles) = (tables[0].Keys, Roles(tables[0]));
        foreach (var table in tables.Skip(1))
        {
            foreach (var (own, first) in Roles(table).Zip(roles))
            {
                if (own is not null && first is not null
                    && !keys.Contains(table.Keys[own.Index]) && !table.Keys.Contains(keys[first.Index]))
                {
                    table.Keys[own.Index] = keys[first.Index];
                }
            }
        }

        return tables;
    }

    private static Sheet Named(IReadOnlyList<Sheet> sheets, string? name) =>
        sheets.FirstOrDefault(sheet => sheet.Name.Equals(PlainText.Line(name), StringComparison.OrdinalIgnoreCase))
        ?? throw new ImportException($"There is no sheet {PlainText.Quote(name ?? "")}. "
            + (sheets[0].Delimiter is null ? $"The workbook has {Names(sheets)}." : "A CSV file has no sheets."));

    [GeneratedRegex(@"\b(retired|deprecated|withdrawn|removed|old|archived?|draft|examples?|samples?|template|register)\b"
        + "|^risks?$", RegexOptions.IgnoreCase)]
    private static partial Regex NamedAsSomethingElse();

    private sealed class Candidate
    {
        private readonly Table _table;
        private readonly HashSet<(string, int)> _keys;

        public Candidate(Sheet sheet)
        {
            (Sheet, _table) = (sheet, new(sheet));
            var map = ColumnMap.Choose(_table, new());
            var texts = new[] { map.Title, map.Description }.OfType<Column>().ToList();
            _keys = [.. _table.Keys.Where((key, index) => key.Heading != "" || _table.Columns[index].Values.Count > 0)];
            Ids = [.. _table.Rows.Where(row => texts.Exists(text => text[row] != ""))
                .Select(row => map.Id?[row] is { Length: > 0 } id ? id : map.Depth is null ? "" : row.Place)
                .Where(id => id != "").Distinct(Outline.IdComparer)];
            IsHeaded = (map.Depth ?? map.Id)?.Is(Meaning.Depth, Meaning.Id, Meaning.Number) == true
                && texts.Exists(text => !text.Is(Meaning.Unknown));
            IsPlainlyHeaded = IsHeaded && map.Id?.Heading.IsPlain == true && texts.Exists(text => text.HoldsProse);
            HasNumberedProse = map.Id is { HoldsIds: true, CountsRows: false } && texts.Exists(text => text.HoldsProse);
        }

        public Sheet Sheet { get; }

        /// <summary>One for each requirement that it seems to hold.</summary>
        public List<string> Ids { get; }

        /// <summary>Its headings speak of ids and text, so it is likelier than its size alone says.</summary>
        public bool IsHeaded { get; }

        public bool IsPlainlyHeaded { get; }

        /// <summary>Its cells look like requirements, whatever its headings say.</summary>
        public bool HasNumberedProse { get; }

        public bool IsShapedLike(Candidate other) => _keys.Intersect(other._keys).Count() is var shared
            && shared >= 0.7 * Math.Min(_keys.Count, other._keys.Count)
            && shared >= 0.5 * Math.Max(_keys.Count, other._keys.Count);

        /// <summary>The other has its headings, perhaps over no ids, or as many columns and no headings.</summary>
        public bool CouldGoOnIn(Candidate other) => other._table.Rows.Count > 0 && (IsShapedLike(other)
            || (other._table.Header is null && other.Ids.Count > 1 && other._keys.Count == _keys.Count));
    }
}
