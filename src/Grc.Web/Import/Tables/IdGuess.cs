using System.Text.RegularExpressions;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Guesses the column of ids, and whether a requirement runs over several rows.</summary>
internal static partial class IdGuess
{
    public static Column? Best(ColumnMap map)
    {
        var texts = map.Free.Where(column => column.HoldsWords && column.IsMostlyDistinct).ToList();
        var most = texts.Max(column => (int?)column.Distinct);
        var firstText = texts.Find(column => column.Distinct > 0.4 * most)?.Index;
        return map.Free
            .Select(column => (Column: column, Score: Score(column, column.Index < firstText, map.Table)))
            .Where(candidate => candidate.Score > 0)
            .OrderByDescending(candidate => (candidate.Score, !candidate.Column.HoldsWholeNumbers, candidate.Column.Distinct))
            .FirstOrDefault().Column;
    }

    public static HashSet<Row> Continuing(ColumnMap map)
    {
        var rows = map.Table.Rows.Where(row => map.Id?[row] is { Length: > 0 }).ToList();
        var repeats = rows.Skip(1).Where((row, above) => map.Id![row] == map.Id[rows[above]]).ToList();
        return repeats.DistinctBy(row => map.Id![row]).Count() > 1 || map.Statement is not null ? [.. repeats] : [];
    }

    /// <summary>
    /// A few repeated ids are slips, unless labels or a repeated title show that the rows belong together.
    /// </summary>
    public static bool AreStatements(ColumnMap map)
    {
        var pairs =
            map.Table.Rows.Zip(map.Table.Rows.Skip(1)).Where(pair => map.Continuing.Contains(pair.Second)).ToList();
        return map.Statement is not null || map.Continuing.Count * 4 >= map.Id?.Values.Count
            || map.Table.Columns.Any(column => column.HoldsWords && column.Distinct > 0.8 * map.Id?.Distinct
                && pairs.TrueForAll(pair => column[pair.Second] == "" || column[pair.Second] == column[pair.First]));
    }

    /// <summary>Short marks that tell apart the rows of one id, and start again at the next.</summary>
    public static Column? Statement(ColumnMap map) => map.Free.FirstOrDefault(column =>
        map.Continuing.Count > 0 && column.Length <= 10 && column.Distinct < column.Values.Count
        && !column.Is(Meaning.Aside)
        && column.Share(cell => Ids.LooksLikeOne(cell) || Ids.IsListMark(cell)) >= 0.7
        && map.Continuing.Count(row => column[row] != "") >= 0.9 * map.Continuing.Count
        && map.Table.Rows.Where(row => column[row] != "").DistinctBy(row => (map.Id![row], column[row])).Count()
            >= 0.9 * column.Values.Count);

    /// <summary>
    /// The columns that give an id only together, such as 5, 2 and a for 5.2.a: numbers that start again, after others.
    /// </summary>
    public static List<Column> Parts(Table table, Column last)
    {
        static bool HoldsMarks(Column column) =>
            column.Share(Ids.IsListMark) >= 0.9 && column.Distinct < 0.75 * column.Values.Count
            && !column.Is(Meaning.Depth, Meaning.Level);

        List<Column> parts = [.. table.Columns.Take(last.Index + 1).Reverse().TakeWhile(HoldsMarks).Take(5).Reverse()];
        return parts.Count > 1 && table.Rows.DistinctBy(row => Join(parts, row)).Count() >= 0.9 * table.Rows.Count
            ? parts
            : [];
    }

    /// <summary>A spreadsheet stores 3.10 as the number 3.1. Straight after 3.9, a second 3.1 can be nothing else.</summary>
    public static Dictionary<Row, string> WithLostZeros(Column ids, Table table)
    {
        var (repaired, seen, next) = (new Dictionary<Row, string>(), new HashSet<string>(), "");
        foreach (var row in table.Rows.Where(row => ids[row] != ""))
        {
            var id = !seen.Add(ids[row]) && $"{ids[row]}0" == next ? repaired[row] = next : ids[row];
            next = id.Split('.') is [var whole, var part] && Ids.WholeNumber(part) is { } number ? $"{whole}.{number + 1L}" : "";
        }

        return repaired;
    }

    public static string Join(List<Column> parts, Row row) =>
        string.Join('.', parts.Select(part => part[row].Trim('(', ')', '.')).Where(mark => mark != ""));

    private static double Score(Column column, bool standsBeforeText, Table table)
    {
        var (unique, whole) = (column.IsMostlyDistinct, column.Distinct >= 0.9 * table.Rows.Count);
        var numbered = column.Is(Meaning.Id, Meaning.Number);
        return column switch
        {
            _ when column.Is(Meaning.Parent, Meaning.Depth, Meaning.Level, Meaning.Status, Meaning.Withdrawn) => 0,
            { HoldsIds: true } when unique && IsReferredTo(column, table) => 8,
            _ when column.Is(Meaning.Id) && column.Heading.IsPlain => column.CountsRows ? 6 : 7,
            { HoldsIds: true, CountsRows: true } =>
                column.Heading.NamesAnId && numbered ? 3 : column.Is(Meaning.Subject) ? 2 : 0.5,
            _ when !numbered && column.Share(cell => Date().IsMatch(cell)) > 0.5 => 0,
            _ when standsBeforeText && Parts(table, column) is [_, ..] parts => 1 - (parts.Count / 1000.0),
            { HoldsIds: true } when column.Is(Meaning.Aside) || (column.Length >= 32 && !numbered) =>
                !whole ? 0 : standsBeforeText && column is { Length: < 32, HoldsWholeNumbers: false } ? 0.78 : 0.4,
            { HoldsIds: true } when unique && numbered =>
                !standsBeforeText && !column.Heading.IsPlain && IsForeign(column, table) ? 3.2
                : column.Heading.NamesAnId ? 5 : 4.5,
            { HoldsIds: true } when unique && column.Is(Meaning.Subject) => 4,
            { HoldsIds: true } when whole && (standsBeforeText || column.Heading.NamesAnId) => 3.5,
            { HoldsIds: true } when unique && (standsBeforeText || column.Values.Count >= 0.7 * table.Rows.Count) =>
                column.Heading.Group != "" && whole ? 1.5 : 1,
            _ when column.Is(Meaning.Number) && column.Share(Ids.IsListMark) >= 0.7 => 0.85,
            { HoldsIds: true } => standsBeforeText && IsInRuns(column) ? 0.8 : 0,
            _ when unique && numbered && column.Length <= 60 => 2.5,
            _ when !column.Is(Meaning.Aside, Meaning.Guidance) && column.Split() is var (ids, _) && IsInRuns(ids) =>
                !ids.IsMostlyDistinct ? 0.75 : !column.Is(Meaning.Unknown) ? 1.1 : IsForeign(ids, table) ? 0.3 : 0.9,
            _ => 0,
        };
    }

    /// <summary>A column of parents names these. Numbers could be in it by chance.</summary>
    private static bool IsReferredTo(Column ids, Table table) =>
        table.Columns.FirstOrDefault(column => column.Is(Meaning.Parent) && column.Heading.IsPlain) is { } parents
        && !ids.HoldsWholeNumbers && parents.Share(ids.Values.ToHashSet().Contains) >= 0.9;

    /// <summary>The table has ids further left, and these do not continue them.</summary>
    private static bool IsForeign(Column ids, Table table) => table.Columns.Take(ids.Index).Any(other =>
        other is { HoldsIds: true, CountsRows: false }
        && table.Rows.Count(row => !ids[row].StartsWith(other[row], StringComparison.Ordinal)) * 3 > other.Values.Count);

    /// <summary>An id comes again only in the very next row.</summary>
    private static bool IsInRuns(Column column) =>
        column.Values.Where((value, index) => index == 0 || value != column.Values[index - 1]).Count()
            <= column.Distinct * 1.1;

    [GeneratedRegex(@"^(\d{4}-\d\d-\d\d|\d\d?[/.-]\d\d?[/.-](19|20)\d\d)\b")]
    private static partial Regex Date();
}
