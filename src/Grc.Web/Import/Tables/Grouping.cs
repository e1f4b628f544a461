using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>A chapter, family or the like, which a column, a heading row or a sheet names.</summary>
internal sealed class Group(Group? parent, Place place, string id, string name)
{
    public Group? Parent => parent;
    public Place Place => place;
    public bool HasIdColumn { get; } = id != "";
    public string Id { get; set; } = id;
    public string Title { get; set; } = name;
    public string Description { get; set; } = "";

    /// <summary>The ids of the rows directly in this group.</summary>
    public List<string> Members { get; } = [];

    /// <summary>
    /// Its members and those of the groups within it that no plain heading names. Finding such a level must not change
    /// the id that these give it.
    /// </summary>
    public List<string> Beneath { get; } = [];

    public bool IsPlainlyHeaded { get; init; }
}

/// <summary>Puts rows into their groups, and finds each group an id.</summary>
internal sealed partial class Grouping
{
    private readonly Dictionary<(Group? Parent, int Level, string Key), Group> _groups = [];
    private readonly Dictionary<Item, Group?> _byItem = [];
    private readonly bool _idsAreInTheText;

    public Grouping(List<Item> items, ColumnMap map, Ids ids, bool nestsByIds, MadeUpIds madeUp, List<string> notes)
    {
        _idsAreInTheText = map.AfterId is not null;
        var levels = Levels(items, map, notes);
        var above = new Group?[levels.Count];
        var byId = new Dictionary<string, Item>(Outline.IdComparer);
        string? lastStem = null;
        foreach (var item in items)
        {
            // A row goes beneath the id that it continues, so a slip in its group column makes no group of its own.
            var head = nestsByIds && ids.ParentOf(item.Id) is { } parent ? byId.GetValueOrDefault(parent) : null;
            byId.TryAdd(item.Id, head ?? item);
            var isLikeTheLast = Ids.Stems(item.Id).FirstOrDefault() is { } stem && stem.Any(char.IsDigit) && stem == lastStem;
            lastStem = Ids.Stems(item.Id).FirstOrDefault();
            Group? group = null;
            foreach (var (index, level) in levels.Index())
            {
                var cells = level.Read(item);
                cells = cells.Key != "" && head is not null && level.Read(head) is { Key: not "" } its ? its : cells;
                above[index] = cells.Key != "" ? Find(group, index, cells)
                    : (level.IsCarried || isLikeTheLast) && above[index]?.Parent == group ? above[index] : null;
                group = above[index] ?? group;
            }

            _byItem[item] = group;
            group?.Members.Add(item.Id);
            for (var outer = group; outer is not null; outer = outer.IsPlainlyHeaded ? null : outer.Parent)
            {
                outer.Beneath.Add(item.Id);
            }

            if (item.Role == Role.Group && group is not null && item.Title + item.Description != "")
            {
                (group.Title, group.Description) = group.Title is var name && (name == "" || Ids.LooksLikeOne(name))
                    && item.Title != "" ? (item.Title, item.Description)
                    : (name, $"{(item.Title == name ? "" : item.Title)}\n{item.Description}".Trim());
            }
        }

        GiveIds(ids, madeUp);
    }

    public Group? Of(Item item) => _byItem[item];

    /// <summary>Sheets and heading rows are levels too, unless a column already says the same.</summary>
    private static List<Level> Levels(List<Item> items, ColumnMap map, List<string> notes)
    {
        var levels = map.Groups.Select(columns => new Level(
            item => new(item.Row, Ids.From(columns.Id?[item.Row] ?? ""), columns.Name?[item.Row] ?? "", columns.Text?[item.Row] ?? "")
            {
                Columns = columns,
            },
            IsNamedOnlyOnce(items, columns.Key))).ToList();
        notes.AddRange(map.Groups.Where((_, index) => levels[index].IsCarried)
            .Select(columns => $"Rows with nothing in {columns.Key.Label} were put in the group named above them."));

        int Count(Level level) => items.Select(item => level.Read(item).Key).Where(key => key != "").Distinct().Count();
        var counts = levels.ConvertAll(Count);
        var byHeading = Enumerable.Range(0, items.Select(item => item.Headings.Length).DefaultIfEmpty().Max())
            .Select(depth => new Level(item => item.Headings.ElementAtOrDefault(depth) is { } heading
                ? new(heading.Row, "", heading.Title, heading.Description)
                : new(item.Row, "", "", "")));
        foreach (var level in byHeading.Where(level => !counts.Contains(Count(level))).ToList())
        {
            levels.Insert(levels.FindLastIndex(other => Count(other) <= Count(level)) + 1, level);
        }

        var sheets = map.Table.Sheets.Count;
        var hasOneTop = items.GroupBy(item => item.Row.Sheet).All(sheet =>
            map.Parent is not null || Ids.Heads(sheet.First().Id, [.. sheet.Select(item => item.Id)]));
        return sheets > 1 && !hasOneTop && !levels.Take(1).Any(level => Count(level) <= sheets)
            ? [new(item => new(item.Row, "", item.Row.Sheet, "")), .. levels]
            : levels;
    }

    /// <summary>Merged cells, and sheets typed to look like them, have the name in a group's first row only.</summary>
    private static bool IsNamedOnlyOnce(List<Item> items, Column column) =>
        items.SkipWhile(item => column[item.Row] == "").Any(item => column[item.Row] == "")
        && !items.Zip(items.Skip(1)).Any(pair =>
            pair.First.Role == Role.Item && column[pair.First.Row] is not "" and var name && name == column[pair.Second.Row]);

    private Group Find(Group? parent, int level, Cells cells)
    {
        var key = (parent, level, ((_idsAreInTheText ? Labelled.Parse(cells.Key)?.Id : null) ?? cells.Key).ToUpperInvariant());
        if (!_groups.TryGetValue(key, out var group))
        {
            var place = new Place(cells.Row.Place, cells.Columns?.Key.Label, null, cells.Columns?.Name?.Label);
            _groups[key] = group = new(parent, place, cells.Id, cells.Name)
            {
                Description = cells.Text,
                IsPlainlyHeaded = cells.Columns?.Key.Heading is { IsPlain: true, Group: not "" },
            };
        }

        return _groups.Count > ImportLimits.Requirements ? throw ImportLimits.TooManyRequirements() : group;
    }

    /// <summary>From the name ("V2: Sessions"), else from the rows (3.1 for 3.1.1 and 3.1.2), else made up.</summary>
    private void GiveIds(Ids ids, MadeUpIds madeUp)
    {
        var wishes = _groups.Values.Select(group => (Group: group, Wish: Wish(group))).ToList();
        var wished = wishes.CountBy(pair => pair.Wish.Id, Outline.IdComparer).ToDictionary(Outline.IdComparer);
        foreach (var (group, (id, words)) in wishes)
        {
            var isItsOwnRow = group.Members.Contains(id) && Ids.Heads(id, group.Members);
            var isGranted = group.HasIdColumn || (id != "" && wished[id] == 1 && (!ids.Contains(id) || isItsOwnRow));
            group.Id = isGranted ? id : madeUp.ForGroup(group.Parent?.Id, PlainText.Line(group.Title));
            (group.Title, var text) = Labelled.Divide(isGranted ? words : group.Title);
            group.Description = $"{text}\n\n{group.Description}".Trim();
        }
    }

    private (string Id, string Words) Wish(Group group)
    {
        var name = PlainText.Line(group.Title);
        var shared = Ids.Shared(group.Beneath.FindAll(id => id != ""));
        return Labelled.Parse(group.Title) switch
        {
            _ when group.HasIdColumn => (group.Id, group.Title),
            { } label when _idsAreInTheText || label.Id == shared && !IdAndName().IsMatch(name) =>
                (label.Id, label.Rest),
            _ when IdAndName().Match(name) is { Success: true } match => (match.Groups["id"].Value, match.Groups["name"].Value),
            _ when Ids.LooksLikeOne(name) && !name.Contains(' ') && (name == shared || name.Any(char.IsDigit)) => (name, ""),
            _ => (shared ?? "", group.Title),
        };
    }

    [GeneratedRegex(@"^((?<id>\p{L}{0,4}[.-]?\d+(\.\d+)*)([.:)]| [-–—])? (?<name>.+)"
        + @"|(?<id>\p{Lu}{2,4}(\.\p{Lu}{2,4})?)(:| [-–—]) (?<name>.+)"
        + @"|(?<name>.+) \((?<id>\p{Lu}{2,4}(\.\p{Lu}{2,4})?)\))$")]
    private static partial Regex IdAndName();

    private sealed record Level(Func<Item, Cells> Read, bool IsCarried = false);

    private sealed record Cells(Row Row, string Id, string Name, string Text)
    {
        public GroupColumns? Columns { get; init; }

        public string Key => Id == "" ? PlainText.Line(Name) : Id;
    }
}
