using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Tables;

/// <summary>Guesses the columns that name each row's chapter, family or the like.</summary>
internal sealed class GroupGuess(ColumnMap map, Ids ids)
{
    private const int MostLevels = 8;

    private readonly Runs _runs = new(map);
    private List<GroupColumns> _levels = [];

    private int ItemCount => _runs.Items.Count;

    /// <summary>Published files have the odd row with a misspelt group, or with its neighbour's.</summary>
    private int Slips => ItemCount / 100;

    private IEnumerable<Column> Left => map.Free
        .Where(column => !column.Is(Meaning.Guidance, Meaning.Aside, Meaning.Parent, Meaning.Depth, Meaning.Status))
        .Except(_levels.SelectMany(level => new[] { level.Id, level.Name, level.Text }).OfType<Column>());

    /// <summary>Outermost first, which is the one that changes least often.</summary>
    public List<GroupColumns> Levels()
    {
        _levels = [.. map.Free
            .Where(column => column.Heading is { Group: not "", IsPlain: true, Meaning: not Meaning.Description })
            .GroupBy(column => column.Heading.Group).Select(Pair)
            .Where(level => !SplitsTheIdTree(level.Key) && !IsATag(level.Key))];
        var dividing = Left.Where(Divides).Where(IsBorneOut).ToList();
        foreach (var column in dividing.Where(column => !CutsAcross(column, dividing)).OrderBy(column => column.Length))
        {
            if (_levels.Count < MostLevels
                && _levels.TrueForAll(level => !_runs.Follows(column, level.Key) && _runs.Nest(column, level.Key))
                && !SplitsTheIdTree(column))
            {
                _levels.Add(column.HoldsIds ? new(column, null) : new(null, column));
            }
        }

        _levels = [.. _levels.OrderBy(level =>
            (_runs[level.Key].Count, _runs.Values(level.Key), level.Key.Heading.Group is ['s', 'u', 'b', ..]))];
        for (var index = 0; index < _levels.Count; index++)
        {
            _levels[index] = Complete(_levels[index]);
        }

        return _levels;
    }

    /// <summary>In "Section, Section name" the first is the id, though its heading does not say so.</summary>
    private static GroupColumns Pair(IEnumerable<Column> columns)
    {
        var id = columns.FirstOrDefault(column => column.Heading.Meaning is Meaning.Id or Meaning.Number)
            ?? (columns.Count() > 1 ? columns.FirstOrDefault(column => column.HoldsIds) : null);
        return new(id, columns.FirstOrDefault(
            column => column != id && column.Heading.Meaning is Meaning.Title or Meaning.Group));
    }

    /// <summary>Text that is the same throughout a group belongs to the group.</summary>
    private GroupColumns Complete(GroupColumns level)
    {
        var key = level.Key;
        var same = Left.Where(column => column.Distinct <= 2 * key.Distinct && _runs.Follows(column, key)).ToList();
        var words = same.Where(column => column.HoldsWords).OrderBy(column => column.Length).ToList();
        var name = words.Find(column => !column.HoldsProse);
        level = level switch
        {
            { Id: null, Name.HoldsIds: true } when words.Count > 0 => new(level.Name, name),
            { Id: null } => level with { Id = same.Find(column => column.HoldsIds && column.Heading.Group != "") },
            _ => level with { Name = level.Name ?? name },
        };
        var texts = words.FindAll(column => column != level.Name && column.Length >= 40);
        return level with { Text = texts.Find(column => column.Heading.Key.Contains("desc")) ?? texts.LastOrDefault() };
    }

    /// <summary>
    /// It comes after the text and differs on every row. Before the text, or in a short file, it may name groups of one.
    /// </summary>
    private bool IsATag(Column column) => ItemCount >= 10 && column.Distinct >= 0.95 * ItemCount
        && map.Free.Any(text => text.Index < column.Index && text.HoldsProse);

    /// <summary>Of two columns whose stretches overlap, the first is the tree, unless the heading speaks for the other.</summary>
    private bool CutsAcross(Column column, List<Column> dividing) =>
        column.Heading.Group == "" && dividing.Exists(first => first.Index < column.Index && !_runs.Nest(column, first));

    /// <summary>Every row has a value, and each value one stretch of rows.</summary>
    private bool Divides(Column column)
    {
        var isOwnText = column.Heading.Meaning == Meaning.Description || column.Is(Meaning.Title);
        var isRareRemark = map.Id is not null && column.Values.Count < ItemCount / 2 && column.Heading.Group == ""
            && !StandsFirst(column);
        return !isOwnText && !isRareRemark && (column.HoldsIds || column.HoldsWords)
            && column.Distinct <= Math.Max(ItemCount - 2, 20)
            && _runs[column] is [{ Value: not "" }, _, ..] runs
            && runs.Count <= (1.1 * _runs.Values(column)) + (2 * Slips);
    }

    /// <summary>
    /// A sorted sheet divides by any column, so the heading, the ids or the column's place must agree. Beside plainly
    /// headed groups, its place counts only straight before one that it holds.
    /// </summary>
    private bool IsBorneOut(Column column)
    {
        var runs = _runs[column];
        var members = runs.ConvertAll(
            run => _runs.Items[run.Start..run.End].ConvertAll(row => Ids.From(map.Id?[row] ?? "")));
        if (map is { Id.IsMostlyDistinct: false, Continuing.Count: 0 }
            && members.TrueForAll(own => own.Distinct().Count() == own.Count))
        {
            return true;
        }

        var couldBeNames = column.Length >= 4;
        var firstRowsAreTheGroups = members.Count(own => Ids.Heads(own[0], own)) * 2 > runs.Count;
        var agreeing =
            column.HoldsIds ? runs.Zip(members).Count(run => Ids.Heads(run.First.Value.TrimEnd('.'), run.Second))
            : couldBeNames && !firstRowsAreTheGroups ? members.Select(Ids.Shared).OfType<string>().Distinct().Count()
            : 0;
        var standsFirst = couldBeNames && StandsFirst(column) && runs.Count * 2 <= ItemCount && !column.Is(Meaning.Level)
            && (_levels is [] || _levels.Exists(level => level.Key.Index == column.Index + 1 && _runs[level.Key].Count > runs.Count));
        var most = (column.HoldsIds && agreeing == runs.Count ? 0.95 : 0.8) * (map.Id?.Distinct ?? ItemCount);
        return runs.Count < most && (column.Heading.Group != "" || agreeing >= 0.8 * runs.Count || standsFirst);
    }

    /// <summary>Before the id, or before the text where the id only numbers the rows.</summary>
    private bool StandsFirst(Column column) => column.Index < (map.Id is { HoldsWholeNumbers: true }
        ? map.Free.FirstOrDefault(text => text.HoldsWords && text.Distinct > 0.8 * ItemCount)?.Index
        : map.Id?.Index);

    /// <summary>When 1 and 1.1 have different categories, the category is a label on the tree, not part of it.</summary>
    private bool SplitsTheIdTree(Column column)
    {
        var values = new Dictionary<string, string>(Outline.IdComparer);
        foreach (var row in map.Table.Rows)
        {
            values[Ids.From(map.Id?[row] ?? "")] = column[row];
        }

        return Slips < values.Count(pair => pair.Value != "" && ids.ParentOf(pair.Key) is { } parent
            && values[parent] != "" && !Outline.IdComparer.Equals(values[parent], pair.Value));
    }
}
