using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>Guesses the columns that give the tree.</summary>
internal sealed class TreeGuess(ColumnMap map)
{
    private const int FooterRows = 3;

    private readonly List<string> _idValues = [.. (map.Id?.Values ?? []).Select(Ids.From)];

    private Ids AllIds => field ??= new(_idValues);

    public Column? Parent() => map.Id is null ? null
        : map.Free.Where(column => column.Is(Meaning.Parent) && (column.Heading.IsPlain || NamesIds(column, 0.7)))
            .MaxBy(column => NamesIds(column, 0.7))
        ?? (map.Id.Is(Meaning.Unknown) && !map.Id.CountsRows ? map.Free.FirstOrDefault(HoldsEarlierIds) : null);

    public Column? Depth() =>
        map.Free.FirstOrDefault(column =>
            column.Is(Meaning.Depth) && column.Share(cell => Ids.WholeNumber(cell) is not null) >= 0.5)
        ?? map.Free.FirstOrDefault(column => column.Is(Meaning.Level, Meaning.Unknown) && IsDepth(column));

    public List<GroupColumns> Groups() => new GroupGuess(map, AllIds).Levels();

    private bool NamesIds(Column column, double share) => column.Share(cell => AllIds.Contains(Ids.From(cell))) >= share;

    private bool IsFooter(Row row) => map.Id is { } id && map.Table.Rows.TakeLast(FooterRows).Reverse()
        .TakeWhile(last => id[last] == "").Contains(row);

    private bool HoldsEarlierIds(Column column) =>
        column.Is(Meaning.Unknown) && column[map.Table.Rows[0]] == "" && NamesIds(column, 1);

    /// <summary>
    /// Small numbers could also be maturity levels. They are the depth when they step up and down like one and rows lack
    /// ids, or under "Level" when neither the ids nor a group column say where a row belongs.
    /// </summary>
    private bool IsDepth(Column column)
    {
        var depths = column.Values.ConvertAll(Ids.WholeNumber);
        if (column.Distinct < 2 || depths[0] is not (0 or 1) || depths.Contains(null))
        {
            return false;
        }

        var steps = depths.Zip(depths.Skip(1), (above, depth) => depth - above).ToList();
        var isOutline = depths.Count >= 0.9 * map.Table.Rows.Count
            && steps.Exists(step => step < 0) && steps.Count(step => step > 1) * 20 < depths.Count;

        // A footer that sums the column up has no id either.
        return (isOutline && map.Table.Rows.Any(row => column[row] != "" && map.Id?[row] is null or "" && !IsFooter(row)))
            || (column.Is(Meaning.Level) && column.Heading.IsPlain
                && !_idValues.Exists(id => AllIds.ParentOf(id) is not null)
                && !_idValues.TrueForAll(id => Ids.Stems(id).Any(stem => char.IsDigit(stem[^1])))
                && Groups().Count == 0);
    }
}
