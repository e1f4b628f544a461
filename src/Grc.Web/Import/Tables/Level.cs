using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>What a row says of one of its groups.</summary>
internal sealed record GroupCells(Row Row, string Id = "", string Name = "", string Text = "")
{
    public string Key => Id == "" ? PlainText.Line(Name) : Id;
}

/// <summary>One level of groups: from columns, from heading rows, or from the sheets.</summary>
internal sealed record Level(Func<Item, GroupCells> Read, GroupColumns? Columns = null, bool IsCarried = false)
{
    /// <summary>Outermost first. Heading rows and sheets add no level where a column already says the same.</summary>
    public static List<Level> AllOf(List<Item> items, ColumnMap map)
    {
        int Count(params Level[] together) => items
            .Select(item => string.Concat(together.Select(level => level.Read(item).Key)))
            .Where(key => key != "").Distinct().Count();

        var levels = map.Groups.Select(columns => Of(columns, items)).ToList();
        var depths = Enumerable.Range(0, items.Select(item => item.Headings.Length).DefaultIfEmpty().Max());
        foreach (var level in depths.Select(OfHeadings))
        {
            var count = Count(level);
            if (!levels.Exists(
                other => other.Columns is not null && Count(other) == count && Count(other, level) == count))
            {
                levels.Insert(levels.FindLastIndex(other => other.Columns is null || Count(other) <= count) + 1, level);
            }
        }

        var sheets = map.Table.Sheets.Count;
        var haveTheirOwnTop = sheets == 1 || map.Parent is not null || levels.Take(1).Any(level => Count(level) <= sheets)
            || items.GroupBy(item => item.Row.Sheet, item => item.Id).All(ids => Ids.Heads(ids.First(), [.. ids]));
        return haveTheirOwnTop ? levels : [new(item => new(item.Row, Name: item.Row.Sheet)), .. levels];
    }

    private static Level Of(GroupColumns columns, List<Item> items) => new(
        item => new(
            item.Row, Ids.From(columns.Id?[item.Row] ?? ""), columns.Name?[item.Row] ?? "", columns.Text?[item.Row] ?? ""),
        columns,
        IsNamedOnlyOnce(items, columns.Key));

    private static Level OfHeadings(int depth) => new(item => item.Headings.ElementAtOrDefault(depth) is { } heading
        ? new(heading.Row, "", heading.Title, heading.Description)
        : new(item.Row));

    /// <summary>Merged cells, and sheets typed to look like them, have the name in a group's first row only.</summary>
    private static bool IsNamedOnlyOnce(List<Item> items, Column column) =>
        items.SkipWhile(item => column[item.Row] == "").Any(item => column[item.Row] == "")
        && !items.Zip(items.Skip(1)).Any(pair => pair.First.Role == Role.Item
            && column[pair.First.Row] is not "" and var name && name == column[pair.Second.Row]);
}
