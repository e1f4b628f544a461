using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>A stretch of requirements with one value in a column.</summary>
internal readonly record struct Run(string Value, int Start, int End);

/// <summary>Where each column changes its value. An empty cell stands for the value above, as a merged one does.</summary>
internal sealed class Runs(ColumnMap map)
{
    private readonly Dictionary<Column, List<Run>> _byColumn = [];

    /// <summary>The rows that a run counts: those with an id and something more.</summary>
    public List<Row> Items { get; } = [.. map.Table.Rows.Where(row => map.Id?[row] != "" && row.Filled > 1)];

    public List<Run> this[Column column] =>
        _byColumn.TryGetValue(column, out var runs) ? runs : _byColumn[column] = Find(column);

    public int Values(Column column) => this[column].DistinctBy(run => run.Value).Count();

    /// <summary>The groups of the one lie within those of the other.</summary>
    public bool Nest(Column one, Column other) =>
        Strays(one, other) * 10 <= this[one].Count || Strays(other, one) * 10 <= this[other].Count;

    /// <summary>
    /// Each group has one value of its own, written in the same rows as the group's name. With groups of one row that
    /// would say nothing, so then the headings must agree.
    /// </summary>
    public bool Follows(Column column, Column key)
    {
        var groups = this[key].Count;
        var isBorneOut = (this[column].Count > 1 && groups <= Items.Count - 2)
            || (key.Heading.Group != "" && column.Heading.Group == key.Heading.Group);
        return column != key && isBorneOut
            && Strays(column, key) * 10 <= Math.Min(groups, Items.Count - groups)
            && Values(column) >= 0.7 * Values(key)
            && (column.Heading.Group != "" || column.Values.Count >= 0.7 * key.Values.Count);
    }

    /// <summary>How often the column changes within a group.</summary>
    private int Strays(Column column, Column key) =>
        this[column].ExceptBy(this[key].Select(run => run.Start), run => run.Start).Count();

    private List<Run> Find(Column column)
    {
        var (runs, value, next) = (new List<Run>(), "", 0);
        foreach (var row in map.Table.Rows)
        {
            value = column[row] is "" ? value : column[row];
            if (next < Items.Count && Items[next] == row)
            {
                if (runs.LastOrDefault().Value != value)
                {
                    runs.Add(new(value, next, 0));
                }

                runs[^1] = runs[^1] with { End = ++next };
            }
        }

        return runs;
    }
}
