using System.Text.RegularExpressions;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

internal enum Role
{
    /// <summary>A requirement. Its id is made up if it has none.</summary>
    Item,

    /// <summary>Names or describes the group in its group columns.</summary>
    Group,

    /// <summary>Names the rows under it, as far as the next heading.</summary>
    Heading,

    /// <summary>Goes on with the text of the row above.</summary>
    More,
    Skipped,
    MissingId,
}

/// <summary>Tells what each row is. One that lacks an id is a slip, unless the file has many like it.</summary>
internal sealed partial class RowRoles
{
    private readonly ColumnMap _map;
    private readonly IReadOnlyList<Row> _rows;
    private readonly List<Column> _texts;
    private readonly WithoutId? _chosen;
    private readonly bool _idsHaveSpaces;
    private readonly bool _idsLookLikeIds;
    private readonly string[] _ids;
    private readonly int[] _above;
    private readonly int[] _below;

    private RowRoles(ColumnMap map, WithoutId? chosen)
    {
        (_map, _rows, _chosen) = (map, map.Table.Rows, chosen);
        _texts = [.. new[] { map.Title, map.Description, map.Guidance, map.Parent }.OfType<Column>(), .. map.MoreText];
        var beside = _rows.Where(HasText).Select(row => map.Id?[row] ?? "").Where(id => id != "").ToList();
        beside = beside.Count > 0 ? beside : map.Id?.Values ?? [];
        _idsHaveSpaces = beside.Count(id => id.Contains(' ')) * 20 > beside.Count;
        _idsLookLikeIds = beside.Count(Ids.LooksLikeOne) >= 0.7 * beside.Count;
        _ids = [.. _rows.Select(IdOf)];
        if (_idsLookLikeIds && map.Depth is null)
        {
            ClearFooters();
        }

        (_above, _below) = (Nearest(1), Nearest(-1));
    }

    public static List<(Row Row, Role Role, string Id)> Of(ColumnMap map, WithoutId? chosen) =>
        new RowRoles(map, chosen).Decide();

    /// <summary>The row's one text, also where a merged cell was written out into each of its columns.</summary>
    public static string? Lone(Row row) =>
        row.Cells.Length > 0 && row.Cells.Where(cell => cell != "").Distinct().Take(2)
            .ToList() is [var only] ? only : null;

    public static bool IsSentence(string text) =>
        text.Length > 150 || text[^1] is '.' or '?' or '。' or '？' or '؟' || text.Contains('\n');

    private List<(Row, Role, string)> Decide()
    {
        var roles = _rows.Select((_, index) => Propose(index)).ToList();
        var proposed = roles.Index().Where(one => HasText(_rows[one.Index])).CountBy(one => one.Item).ToDictionary();
        var titled = _map.Title?.Values.Count >= 0.9 * _ids.Count(id => id != "");
        bool IsTheWay(Role role) => role switch
        {
            Role.Heading => proposed[role] > 1,
            Role.More => proposed[role] > 1 && (titled || proposed[role] * 10 >= _rows.Count),
            Role.Group => proposed[role] * 2 > _map.Groups.Min(level => level.Key.Distinct),
            _ => true,
        };

        var ways = proposed.Keys.ToDictionary(role => role, IsTheWay);
        Role Settle(Row row, Role proposed) => (proposed, _chosen) switch
        {
            (var role and (Role.Item or Role.Skipped), _) => role,
            (var role, _) when !HasText(row) || (role == Role.Group && ways[role]) => role,
            (var role, _) when !(role == Role.Heading && ways[role]) && _map.Id![row] != "" => Role.Item,
            (_, WithoutId.MakeUp) => Role.Item,
            (_, WithoutId.Join) => Role.More,
            (_, WithoutId.Skip) => Role.Skipped,
            var (role, _) => ways[role] ? role : Role.MissingId,
        };

        return [.. _rows.Zip(roles, (row, role) => (row, Settle(row, role)) switch
        {
            (_, Role.Item) => (row, Role.Item, Ids.From(_map.Id?[row] ?? "")),
            var (_, other) => (row, other, ""),
        })];
    }

    private Role Propose(int index)
    {
        var (row, lone) = (_rows[index], Lone(_rows[index]));
        if (_ids[index] != "" || (_map.Depth?[row] is { Length: > 0 } && lone is null && HasText(row)))
        {
            return IsTotal(row) && _below[index] < 0 ? Role.Skipped : Role.Item;
        }

        if (_map.Id is null || _map.Depth is not null)
        {
            return HasText(row) && (_map.Id is null || lone is null) ? Role.Item : Role.Skipped;
        }

        var isApart = _above[index] >= 0 && row.Number - _rows[_above[index]].Number > index - _above[index];
        var isWhole = _map.Id[row] == "" && _map.Title?[row].Length > 0 && _map.Description?[row].Length > 0;
        if ((_below[index] < 0 && ((isApart && !isWhole) || IsTotal(row) || (lone is not null && !HasText(row))))
            || (lone is not null && !lone.Any(char.IsLetterOrDigit)))
        {
            return Role.Skipped;
        }

        var level = _map.Groups.LastOrDefault(level => level.Key[row] != "" || level.Name?[row] is { Length: > 0 });
        if (!HasText(row))
        {
            var stray = _map.Id[row] != "" ? _map.Id[row] : level is null && row[0] == lone ? lone : null;
            return stray switch
            {
                null => level is null || IsBanner(index, level.Key) ? Role.Skipped : Role.Group,
                ['(' or '[', ..] => Role.Skipped,
                _ => IsSentence(stray) ? Role.More : Role.Heading,
            };
        }

        var (before, after) = (Stem(_above[index]), Stem(_below[index]));
        var opensSection = _below[index] >= 0 && !SkipsANumber(index)
            && (_above[index] < 0 || before != after || (after == "" && lone is not null));
        return level is not null && (index == 0 || level.Key[row] != level.Key[_rows[index - 1]]) ? Role.Group
            : opensSection && (_map.Title?[row] is { Length: > 0 } || _map.Id[row] != ""
                || (lone is not null && !IsSentence(lone))) ? Role.Heading
            : _map.Title?[row] is null or "" && index > 0 ? Role.More
            : Role.MissingId;
    }

    /// <summary>Empty when the cell holds words, as that of a heading or a footer does.</summary>
    private string IdOf(Row row)
    {
        var id = Ids.From(_map.Id?[row] ?? "");
        var isPlaced = _map.Parent is not null || _map.Depth is not null;
        var isAlone = !HasText(row)
            && (Lone(row) is not null || (!isPlaced && (_map.Title ?? _map.Description) is not null));
        var isWords = _map.Table.Columns.Count > 1 && (isAlone
            ? (id.Contains(' ') && !_idsHaveSpaces) || (_idsLookLikeIds && !Ids.LooksLikeOne(id))
            : _idsLookLikeIds && !isPlaced && id.Contains(' ') && !id.Any(char.IsDigit) && !Annex().IsMatch(id));
        return isWords ? "" : id;
    }

    /// <summary>
    /// After an empty row, a closing block that starts with words such as "Date:" and has no id of a usual shape is a
    /// footer, also when it is a table of revisions.
    /// </summary>
    private void ClearFooters()
    {
        bool FollowsAGap(int index) => index > 0 && _rows[index].Number > _rows[index - 1].Number + 1;
        string Shape(int index) => Run().Replace(_ids[index], run => run.Groups[1].Success ? "a" : "9");
        foreach (var sheet in Enumerable.Range(0, _rows.Count).GroupBy(index => _rows[index].Sheet))
        {
            var usual = sheet.Take((sheet.Count() * 2 / 3) + 1).Where(index => Ids.LooksLikeOne(_ids[index]))
                .Select(Shape).ToHashSet();
            var tail = sheet.Reverse().TakeWhile(index => !usual.Contains(Shape(index))).Reverse()
                .SkipWhile(index => !FollowsAGap(index)).ToList();
            var first = tail.Select(index => _ids[index]).FirstOrDefault(id => id != "") ?? "";
            if (usual.Count > 0 && (first.Contains(' ') || !Ids.LooksLikeOne(first)) && !Annex().IsMatch(first)
                && !tail.Exists(index => _ids[index] != "" && _map.Description?[_rows[index]].Length > 60))
            {
                tail.ForEach(index => _ids[index] = "");
            }
        }
    }

    /// <summary>A line across the table that announces the group which the rows under name for themselves.</summary>
    private bool IsBanner(int index, Column key) => _below[index] >= 0 && key[_rows[_below[index]]] is not "" and var name
        && key[_rows[index]] != name && key[_rows[index]].Contains(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>It says so, or has a word in any language and then only numbers.</summary>
    private bool IsTotal(Row row) => row.Cells.Where(cell => cell != "").ToList() is [var label, .. var figures]
        && (Total().IsMatch(label)
            || (_idsLookLikeIds && !HasText(row) && figures is not [] && figures.TrueForAll(cell => !cell.Any(char.IsLetter))))
        && !Ids.LooksLikeOne(_map.Id?[row].ToLowerInvariant() ?? "");

    private bool HasText(Row row) => (Lone(row) is null || _map.Id?[row] is null or "" || _map.AfterId is not null)
        && _texts.Exists(column => column[row] != "");

    /// <summary>Between 5 and 7, a row is number 6 and no heading.</summary>
    private bool SkipsANumber(int index) =>
        _above[index] >= 0 && _below[index] - _above[index] == 2 && Stem(_above[index]) == Stem(_below[index])
        && LastNumber(_ids[_below[index]]) - LastNumber(_ids[_above[index]]) == 2;

    private static int? LastNumber(string id) =>
        Ids.WholeNumber(id[(id.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1)..]);

    private string Stem(int index) => index < 0 ? "" : Ids.Stems(_ids[index]).FirstOrDefault() ?? "";

    /// <summary>For each row the nearest with an id before it, going down or up its sheet, or -1.</summary>
    private int[] Nearest(int step)
    {
        var (nearest, last) = (new int[_rows.Count], -1);
        for (var index = step > 0 ? 0 : _rows.Count - 1; index >= 0 && index < _rows.Count; index += step)
        {
            nearest[index] = last >= 0 && _rows[last].Sheet == _rows[index].Sheet ? last : -1;
            last = _ids[index] == "" ? last : index;
        }

        return nearest;
    }

    [GeneratedRegex(@"^(grand )?(totals?|sum):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^\p{L}+ (\p{Lu}|[IVX]+)$")]
    private static partial Regex Annex();

    [GeneratedRegex(@"(\p{L})+|\d+")]
    private static partial Regex Run();
}
