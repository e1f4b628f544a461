using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Guesses the columns that give the tree.</summary>
internal sealed class TreeGuess(ColumnMap map)
{
    private readonly List<string> _idValues = [.. (map.Id?.Values ?? []).Select(Ids.From)];
    private readonly List<Row> _items = [.. map.Table.Rows.Where(row => map.Id?[row] != "" && row.Filled > 1)];
    private readonly Dictionary<Column, List<Run>> _runs = [];

    /// <summary>Published files have the odd row with a misspelt group, or with its neighbour's.</summary>
    private int Slips => _items.Count / 100;

    /// <summary>Groups stand before the id, or after it and before the text when it only counts the rows.</summary>
    private int? FirstOwnColumn => map.Id?.Share(IsWhole) == 1
        ? map.Free.FirstOrDefault(column => column.HoldsWords && column.Distinct > 0.8 * _items.Count)?.Index
        : map.Id?.Index;

    private Ids AllIds => field ??= new(_idValues);

    public Column? Parent() => map.Id is null ? null
        : map.Free.Where(column => column.Is(Meaning.Parent) && (column.Heading.IsPlain || NamesIds(column, 0.7)))
            .MaxBy(column => NamesIds(column, 0.7))
        ?? (map.Id.Is(Meaning.Unknown) && !map.Id.CountsRows ? map.Free.FirstOrDefault(HoldsEarlierIds) : null);

    public Column? Depth() =>
        map.Free.FirstOrDefault(column => column.Is(Meaning.Depth) && column.Share(IsWhole) >= 0.5)
        ?? map.Free.FirstOrDefault(column => column.Is(Meaning.Level, Meaning.Unknown) && IsDepth(column));

    /// <summary>Outermost first, which is the one with the fewest values.</summary>
    public List<GroupColumns> Groups()
    {
        var levels = map.Free
            .Where(column => column.Heading is { Group: not "", IsPlain: true, Meaning: not Meaning.Description })
            .GroupBy(column => column.Heading.Group).Select(Pair).Where(level => !SplitsTheIdTree(level.Key)).ToList();
        IEnumerable<Column> Left() => map.Free.Where(column => column.Heading.Meaning > Meaning.Status)
            .Except(levels.SelectMany(level => new[] { level.Id, level.Name, level.Text }).OfType<Column>());

        var headingsSayAll = levels.Count > 0;
        foreach (var column in Left().Where(column => Divides(column, headingsSayAll)).OrderBy(column => column.Length).ToList())
        {
            if (levels.Count < 8 && !SplitsTheIdTree(column)
                && levels.TrueForAll(level => !Follows(column, level.Key) && Nests(column, level.Key)))
            {
                levels.Add(column.HoldsIds ? new(column, null) : new(null, column));
            }
        }

        levels = [.. levels.OrderBy(level => (Runs(level.Key).Select(run => run.Value).Distinct().Count(),
            level.Key.Heading.Group.StartsWith("sub", StringComparison.Ordinal)))];
        for (var index = 0; index < levels.Count; index++)
        {
            levels[index] = Complete(levels[index], [.. Left().Where(column => column.Distinct <= 2 * levels[index].Key.Distinct && Follows(column, levels[index].Key))]);
        }

        return levels;
    }

    private static bool IsWhole(string cell) => Ids.WholeNumber(cell) is not null;

    /// <summary>In "Section, Section name" the first is the id, though its heading does not say so.</summary>
    private static GroupColumns Pair(IEnumerable<Column> columns)
    {
        var id = columns.FirstOrDefault(column => column.Heading.Meaning is Meaning.Id or Meaning.Number)
            ?? (columns.Count() > 1 ? columns.FirstOrDefault(column => column.HoldsIds) : null);
        return new(id, columns.FirstOrDefault(column => column != id && column.Heading.Meaning is Meaning.Title or Meaning.Group));
    }

    /// <summary>Text that is the same throughout a group belongs to the group.</summary>
    private static GroupColumns Complete(GroupColumns level, List<Column> same)
    {
        var words = same.Where(column => column.HoldsWords).OrderBy(column => column.Length).ToList();
        var name = words.Find(column => !column.HoldsProse);
        level = level switch
        {
            { Id: null, Name.HoldsIds: true } when words.Count > 0 => new(level.Name, name),
            { Id: null } => level with { Id = same.Find(column => column.HoldsIds && column.Heading.Group != "") },
            _ => level with { Name = level.Name ?? name },
        };
        return level with { Text = words.FindLast(column => column != level.Name && column.Length >= 40) };
    }

    /// <summary>The stretches of rows with one value. An empty cell stands for the value above, as a merged one does.</summary>
    private List<Run> Runs(Column column)
    {
        if (!_runs.TryGetValue(column, out var runs))
        {
            var (value, next) = ("", 0);
            _runs[column] = runs = [];
            foreach (var row in map.Table.Rows)
            {
                value = column[row] is "" ? value : column[row];
                if (next < _items.Count && _items[next] == row)
                {
                    if (runs.LastOrDefault().Value != value)
                    {
                        runs.Add(new(value, next, 0));
                    }

                    runs[^1] = runs[^1] with { End = ++next };
                }
            }
        }

        return runs;
    }

    /// <summary>
    /// Each value has one stretch, and the heading, the ids or the column's place bear out that it is a group. Beside
    /// plainly headed groups, only the first two will do, and of the ids only the group's own.
    /// </summary>
    private bool Divides(Column column, bool besideHeadedGroups)
    {
        if (column.Heading.Meaning == Meaning.Description || column.Is(Meaning.Title) || column.Distinct > Math.Max(_items.Count - 2, 20)
            || !(column.HoldsIds || column.HoldsWords) || (column.Index > map.Id?.Index && column.Values.Count < _items.Count / 2)
            || Runs(column) is not [{ Value: not "" }, _, ..] runs || runs.Count > (1.1 * runs.DistinctBy(run => run.Value).Count()) + (2 * Slips))
        {
            return false;
        }

        var ids = runs.ConvertAll(run => _items[run.Start..run.End].ConvertAll(row => Ids.From(map.Id?[row] ?? "")));
        var restartsTheIds = map is { Id.IsMostlyDistinct: false, Continuing.Count: 0 } && ids.TrueForAll(own => own.Distinct().Count() == own.Count);
        var agreeing = column.HoldsIds ? runs.Where((run, index) => Ids.Heads(run.Value.TrimEnd('.'), ids[index])).Count()
            : column.Length < 4 || besideHeadedGroups || ids.Count(own => Ids.Heads(own[0], own)) * 2 > ids.Count ? 0
            : ids.Select(Ids.Shared).OfType<string>().Distinct().Count();
        var standsFirst = column.Index < FirstOwnColumn && column.Length >= 4 && runs.Count * 2 <= _items.Count;
        var isShared = runs.Count < (column.HoldsIds && agreeing == runs.Count ? 0.95 : 0.8) * (map.Id?.Distinct ?? _items.Count);
        return restartsTheIds || (isShared && (column.Heading.Group != ""
            || agreeing >= 0.8 * runs.Count || (standsFirst && !besideHeadedGroups && !column.Is(Meaning.Level))));
    }

    /// <summary>The groups of the one lie within those of the other.</summary>
    private bool Nests(Column one, Column other) => Strays(one, other) * 10 <= Runs(one).Count || Strays(other, one) * 10 <= Runs(other).Count;

    /// <summary>How often the column changes within a group.</summary>
    private int Strays(Column column, Column key) => Runs(column).ExceptBy(Runs(key).Select(run => run.Start), run => run.Start).Count();

    /// <summary>
    /// Each group has one value of its own, written in the same rows as the group's name. With groups of one row that
    /// would say nothing, so then the headings must agree.
    /// </summary>
    private bool Follows(Column column, Column key)
    {
        var (groups, runs) = (Runs(key), Runs(column));
        var isBorneOut = (runs.Count > 1 && groups.Count <= _items.Count - 2)
            || (key.Heading.Group != "" && column.Heading.Group == key.Heading.Group);
        return column != key && isBorneOut
            && Strays(column, key) * 10 <= Math.Min(groups.Count, _items.Count - groups.Count)
            && runs.DistinctBy(run => run.Value).Count() >= 0.7 * groups.DistinctBy(group => group.Value).Count()
            && (column.Heading.Group != "" || column.Values.Count >= 0.7 * key.Values.Count);
    }

    /// <summary>When 1 and 1.1 have different categories, the category is a label on the tree, not part of it.</summary>
    private bool SplitsTheIdTree(Column column)
    {
        var values = new Dictionary<string, string>(Outline.IdComparer);
        foreach (var row in map.Table.Rows)
        {
            values[Ids.From(map.Id?[row] ?? "")] = column[row];
        }

        return Slips < values.Count(pair => pair.Value != "" && AllIds.ParentOf(pair.Key) is { } parent
            && values[parent] != "" && !Outline.IdComparer.Equals(values[parent], pair.Value));
    }

    private bool NamesIds(Column column, double share) => column.Share(cell => AllIds.Contains(Ids.From(cell))) >= share;

    private bool HoldsEarlierIds(Column column) =>
        column.Is(Meaning.Unknown) && column[map.Table.Rows[0]] == "" && NamesIds(column, 1);

    /// <summary>
    /// Numbers that go down one step at a time could also be maturity levels. They are the depth when rows lack ids, or
    /// under "Level" when neither the ids nor a group column say where a row belongs.
    /// </summary>
    private bool IsDepth(Column column)
    {
        var depths = column.Values.ConvertAll(Ids.WholeNumber);
        if (column.Distinct < 2 || column.CountsRows && depths.Count > 3 || depths[0] is not (0 or 1) || depths.Contains(null))
        {
            return false;
        }

        var lackIds = map.Table.Rows.Any(row => column[row] != "" && map.Id?[row] is null or "");
        return (lackIds && column.Values.Count >= 0.9 * map.Table.Rows.Count
                && depths.Skip(1).Where((depth, above) => depth > depths[above] + 1).Count() * 20 < depths.Count
                && depths.Skip(1).Where((depth, above) => depth < depths[above]).Any())
            || (column.Is(Meaning.Level) && column.Heading.IsPlain
                && !_idValues.Exists(id => AllIds.ParentOf(id) is not null)
                && !_idValues.TrueForAll(id => Ids.Stems(id).Any(stem => char.IsDigit(stem[^1])))
                && Groups().Count == 0);
    }

    private readonly record struct Run(string Value, int Start, int End);
}
