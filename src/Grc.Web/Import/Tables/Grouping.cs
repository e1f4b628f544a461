using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;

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
    public List<string> MemberIds { get; } = [];

    public bool IsPlainlyHeaded { get; init; }

    public void Add(Item item)
    {
        Members.Add(item.Id);
        for (var outer = this; outer is not null; outer = outer.IsPlainlyHeaded ? null : outer.Parent)
        {
            outer.MemberIds.Add(item.Id);
        }

        if (item.Role == Role.Group && item.Title + item.Description != "")
        {
            var takesTheTitle = item.Title == Title || (item.Title != "" && (Title == "" || Ids.LooksLikeOne(Title)));
            (Title, Description) = takesTheTitle
                ? (item.Title, item.Description)
                : (Title, $"{item.Title}\n{item.Description}".Trim());
        }
    }
}

/// <summary>Puts rows into their groups, and finds each group an id.</summary>
internal sealed partial class Grouping(ColumnMap map, Ids ids, MadeUpIds madeUp)
{
    private readonly Dictionary<(Group? Parent, int Level, string Key), Group> _groups = [];
    private readonly HashSet<(Group? Above, string Title)> _named = [];

    /// <summary>Each item's innermost group.</summary>
    public Dictionary<Item, Group?> Sort(List<Item> items, bool nestsByIds, List<string> notes)
    {
        var levels = Level.AllOf(items, map);
        notes.AddRange(levels.Where(level => level.IsCarried).Select(level =>
            $"Rows with nothing in {level.Columns!.Key.Label} were put in the group named above them."));
        var (sorted, above, lastStem) = (new Dictionary<Item, Group?>(), new Group?[levels.Count], (string?)null);
        var heads = new Dictionary<string, Item>(Outline.IdComparer);
        foreach (var item in items)
        {
            // A row goes under the id that it continues, so a slip in its group column makes no group of its own.
            var head = nestsByIds && ids.ParentOf(item.Id) is { } parent ? heads.GetValueOrDefault(parent) : null;
            heads.TryAdd(item.Id, head ?? item);
            var stem = Ids.Stems(item.Id).FirstOrDefault();
            var isSiblingOfTheLast = stem?.Any(char.IsDigit) == true && stem == lastStem;
            (lastStem, Group? group) = (stem, null);
            foreach (var (index, level) in levels.Index())
            {
                var cells = level.Read(item);
                cells = cells.Key != "" && head is not null && level.Read(head) is { Key: not "" } its ? its : cells;
                above[index] = cells.Key != "" ? Find(group, index, level.Columns, cells)
                    : (level.IsCarried || isSiblingOfTheLast) && above[index]?.Parent == group ? above[index] : null;
                group = above[index] ?? group;
            }

            (sorted[item] = group)?.Add(item);
        }

        GiveIds();
        return sorted;
    }

    private Group Find(Group? parent, int level, GroupColumns? columns, GroupCells cells)
    {
        var name = (map.AfterId is null ? null : Labelled.Parse(cells.Key)?.Id) ?? cells.Key;
        if (!_groups.TryGetValue((parent, level, name.ToUpperInvariant()), out var group))
        {
            var place = new Place(cells.Row.Place, columns?.Key.Label, null, columns?.Name?.Label);
            _groups[(parent, level, name.ToUpperInvariant())] = group = new(parent, place, cells.Id, cells.Name)
            {
                Description = cells.Text,
                IsPlainlyHeaded = columns?.Key.Heading is { IsPlain: true, Group: not "" },
            };
        }

        return _groups.Count > ImportLimits.Requirements ? throw ImportLimits.TooManyRequirements() : group;
    }

    /// <summary>From the name ("V2: Sessions"), else from the rows (3.1 for 3.1.1 and 3.1.2), else made up.</summary>
    private void GiveIds()
    {
        // A plainly headed group keeps its id, also when the only group that was found within it has the same rows.
        var wishes = _groups.Values.Select(group => (Group: group, Wish: Wish(group))).Select(one =>
            one.Group is { IsPlainlyHeaded: false, HasIdColumn: false, Parent: { IsPlainlyHeaded: true } outer }
                && outer.MemberIds.Count == one.Group.MemberIds.Count && Wish(outer).Id == one.Wish.Id
                ? one with { Wish = ("", one.Group.Title) }
                : one).ToList();
        var wished = wishes.CountBy(pair => pair.Wish.Id, Outline.IdComparer).ToDictionary(Outline.IdComparer);
        foreach (var (group, (id, words)) in wishes)
        {
            var isItsOwnRow = group.Members.Contains(id) && Ids.Heads(id, group.Members);
            var isGranted = group.HasIdColumn || (id != "" && wished[id] == 1 && (!ids.Contains(id) || isItsOwnRow));
            group.Id = isGranted ? id : MakeUpId(group);
            (group.Title, var text) = Labelled.Divide(isGranted ? words : group.Title);
            group.Description = $"{text}\n\n{group.Description}".Trim();
        }
    }

    /// <summary>Finding a level that no plain heading names must not change the ids of those within it that one does.</summary>
    private string MakeUpId(Group group)
    {
        var (title, above) = (PlainText.Line(group.Title), group.Parent);
        while (group.IsPlainlyHeaded && above is { IsPlainlyHeaded: false, Place.IdColumn: not null })
        {
            above = above.Parent;
        }

        return madeUp.ForGroup((_named.Add((above, title.ToUpperInvariant())) ? above : group.Parent)?.Id, title);
    }

    private (string Id, string Words) Wish(Group group)
    {
        var name = PlainText.Line(group.Title);
        var shared = Ids.Shared(group.MemberIds.FindAll(id => id != ""));
        return Labelled.Parse(group.Title) switch
        {
            _ when group.HasIdColumn => (group.Id, group.Title),
            { } label when map.AfterId is not null || (label.Id == shared && !IdAndName().IsMatch(name)) =>
                (label.Id, label.Rest),
            _ when IdAndName().Match(name) is { Success: true } match =>
                (match.Groups["id"].Value, match.Groups["name"].Value),
            _ when Ids.LooksLikeOne(name) && !name.Contains(' ') && (name == shared || name.Any(char.IsDigit)) =>
                (name, ""),
            _ => (shared ?? "", group.Title),
        };
    }

    [GeneratedRegex(@"^((?<id>\p{L}{0,4}[.-]?\d+(\.\d+)*)([.:)]| [-–—])? (?<name>.+)"
        + @"|(?<id>\p{Lu}{2,4}(\.\p{Lu}{2,4})?)(:| [-–—]) (?<name>.+)"
        + @"|(?<name>.+) \((?<id>\p{Lu}{2,4}(\.\p{Lu}{2,4})?)\))$")]
    private static partial Regex IdAndName();
}
