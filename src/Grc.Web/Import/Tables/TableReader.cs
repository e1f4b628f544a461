using Grc.Web.Import.Reading;
using static Grc.Web.Import.Reading.PlainText;

namespace Grc.Web.Import.Tables;

/// <summary>Turns the rows of a table into requirements, each with its parent.</summary>
internal sealed class TableReader
{
    private readonly ColumnMap _map;
    private readonly Outline _outline;
    private readonly List<Item> _items;
    private readonly Ids _ids;
    private readonly MadeUpIds _madeUp = new();
    private readonly HashSet<Group> _added = [];
    private readonly HashSet<string> _repeatedWords;
    private readonly bool _marksAreLocal;

    private TableReader(ColumnMap map, List<Item> items, Outline outline)
    {
        (_map, _items, _outline, _ids) = (map, items, outline, new(items.Select(item => item.Id)));
        _repeatedWords =
            [.. items.Where(item => item.Id == "").CountBy(Words).Where(same => same.Value > 1).Select(same => same.Key)];
        var marks = items.Select(item => item.Id).Where(Ids.IsListMark).ToList();
        _marksAreLocal = map.Parent is null && marks.Count - marks.Distinct().Count() >= Math.Max(2, marks.Count / 4);
    }

    public static void Read(ColumnMap map, ImportOptions options, Outline outline, List<string> notes)
    {
        var table = map.Table;
        if (table.Rows.Count == 0)
        {
            throw new ImportException(
                $"{table.Name} holds no requirements{(table.Header is null ? "" : ", only headings")}.");
        }

        if (options.IdColumn is null)
        {
            Damage.CheckHeadings(table);
        }

        if (map is { Parent: not null, Depth: not null })
        {
            throw new ImportException("The tree can come from a parent column or a depth column, but not both.");
        }

        if (map is { Id: null, Depth: null } && options.WithoutId != WithoutId.MakeUp)
        {
            throw new ImportException($"No column looks like it holds the ids. {table.Name} has {table.Listing}. "
                + "Choose the id column, or have ids made up.")
            {
                Flags = ["--id-column COLUMN", "--without-id make-up"],
            };
        }

        notes.Add(map.ToString());
        notes.AddRange(map.RepairedIds.Take(10)
            .Select(one => $"Read the id in {one.Key.Place} as {one.Value}, whose last zero a spreadsheet has dropped."));
        var items = new Items(map, outline).Gather(options.WithoutId, notes);
        var unread = table.Rows.Select(row => row.Sheet).Except(items.Select(item => item.Row.Sheet));
        foreach (var sheet in unread.Where(_ => table.Sheets.Count > 1 && !outline.LacksAnId))
        {
            outline.Refuse(
                $"sheet {Quote(sheet)}",
                "it has no requirement in the chosen columns. Give it the headings of the others, or leave it out.",
                "--sheet NAME");
        }

        new TableReader(map, items, outline).AddAll(options.Flat, notes);
    }

    private static string Words(Item item) => $"{item.Title}\n{Line(item.Description)}";

    private void AddAll(bool flat, List<string> notes)
    {
        var nestsByIds = !flat && !_marksAreLocal && _map is { Parent: null, Depth: null };
        var groups = new Grouping(_map, _ids, _madeUp).Sort(_items, nestsByIds, notes);
        var depths = _map.Depth is { } column ? new Depths(column, _outline) : null;
        var groupIds = new Ids(_items.Where(item => item.Role == Role.Group).Select(item => groups[item]?.Id ?? ""));
        foreach (var item in _items)
        {
            // A row with its group's id describes that group.
            var group = groups[item];
            var isTheGroup = group is not null && !IsLocal(item) && Outline.IdComparer.Equals(group.Id, item.Id);
            AddGroup(isTheGroup ? group!.Parent : group, flat ? null : groupIds);
            if (item.Role == Role.Item)
            {
                var parent = isTheGroup ? group!.Parent?.Id
                    : (_map.Parent is not null ? _ids.Referred(_map.Parent[item.Row])
                        : depths is not null ? depths.ParentOf(item.Row)
                        : flat ? null : _ids.ParentOf(item.Id)) ?? group?.Id;
                var id = IdOf(item, parent);
                depths?.Enter(id);
                Add(item, id, parent, isTheGroup ? group : null);
            }
        }

        var madeUp = _items.Count(item => item is { Role: Role.Item, Id: "" });
        notes.AddRange(madeUp == 0 ? [] : [$"Made up an id for {Count(madeUp, "row")}."]);
        notes.AddRange(_marksAreLocal ? ["Ids that start again in each group now follow their parent's: 5.a."] : []);
    }

    private bool IsLocal(Item item) => _marksAreLocal && Ids.IsListMark(item.Id);

    /// <summary>A row keeps its made-up id wherever it moves, unless another has the same words.</summary>
    private string IdOf(Item item, string? parent) =>
        item.Id == "" ? _madeUp.ForRow(_repeatedWords.Contains(Words(item)) ? $"{Words(item)}\n{parent}" : Words(item))
        : IsLocal(item) && parent is not null ? $"{parent.TrimEnd('.')}{(item.Id[0] == '(' ? "" : ".")}{item.Id}"
        : item.Id;

    /// <summary>Sections that have rows of their own nest by their ids, as those of the rows do.</summary>
    private void AddGroup(Group? group, Ids? groupIds)
    {
        if (group is not null && _added.Add(group))
        {
            AddGroup(group.Parent, groupIds);
            if (!group.Members.Contains(group.Id, Outline.IdComparer) || (_marksAreLocal && Ids.IsListMark(group.Id)))
            {
                var parent = (group.HasIdColumn ? groupIds?.ParentOf(group.Id) : null) ?? group.Parent?.Id;
                _outline.Add(new(group.Id, parent, group.Title, group.Description, Withdrawn: false, group.Place));
            }
        }
    }

    private void Add(Item item, string id, string? parent, Group? itself)
    {
        var row = item.Row;
        var withdrawn = _map.Withdrawn is { } column ? Withdrawal.InCell(column[row], column) : false;
        var hasAnActivePart = _map.Withdrawn is { } status
            && item.Joined.Exists(part => status[part] != "" && Withdrawal.InCell(status[part], status) == false);
        if (withdrawn is null)
        {
            _outline.Refuse(
                $"{row.Place}, {_map.Withdrawn!.Label}",
                $"{Quote(_map.Withdrawn[row])} is neither yes nor no. Correct it, or choose no column for withdrawn.",
                "--withdrawn-column none");
        }

        _outline.Add(new(
            id,
            parent,
            item.Title is "" ? itself?.Title ?? "" : item.Title,
            itself is null || item.Description.Contains(itself.Description)
                ? item.Description
                : $"{itself.Description}\n\n{item.Description}".Trim(),
            (withdrawn == true && !hasAnActivePart)
                || Withdrawal.InText(item.Description) || Withdrawal.InText(item.Title),
            new(row.Place, _map.Id?.Label, (_map.Parent ?? _map.Depth ?? _map.Id)?.Label, _map.Title?.Label)));
    }
}
