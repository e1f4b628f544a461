using Grc.Web.Import.Reading;
using Grc.Web.Import.Sheets;
using static Grc.Web.Import.Reading.PlainText;

namespace Grc.Web.Import.Tables;

/// <summary>A row, with the text of the rows that go on from it.</summary>
internal sealed class Item(Row row, Role role, string id, string title)
{
    public Row Row => row;
    public Role Role => role;
    public string Id => id;
    public string Title => title;
    public List<Row> Joined { get; } = [];
    public List<string> Text { get; } = [];
    public List<string> Guidance { get; } = [];

    /// <summary>The heading rows that it stands under, outermost first.</summary>
    public Item[] Headings { get; set; } = [];

    public string Description => field ??= string.Join('\n', Text.Where(text => text != "").Distinct()) is var text
        && string.Join('\n', Guidance.Where(more => more != "").Distinct()) is not "" and var guidance
        ? $"{text}\n\nGuidance:\n{guidance}".TrimStart()
        : text;
}

/// <summary>Gathers the rows into requirements, and says which it has skipped or joined.</summary>
internal sealed class Items(ColumnMap map, Outline outline)
{
    private readonly List<Item> _items = [];
    private readonly List<Row> _skipped = [];

    public List<Item> Gather(WithoutId? withoutId, List<string> notes)
    {
        var (rows, damage) = (RowRoles.Of(map, withoutId), new Damage(map, outline));

        // Statements with titles of their own go under their requirement, and not into its text.
        var areChildren = map.Statement is not null && rows.Zip(rows.Skip(1)).Any(pair =>
            map.Continuing.Contains(pair.Second.Row)
            && (TitleOf(pair.First.Row), TitleOf(pair.Second.Row)) is (not "", not "") titles
            && titles.Item1 != titles.Item2);
        foreach (var (row, role, id) in rows)
        {
            var label = map.Statement?[row] ?? "";
            if (role != Role.Skipped)
            {
                damage.Check(row);
            }

            Add(row, role, areChildren && label != "" ? $"{id}({label.Trim('(', ')', '.')})" : id, areChildren ? "" : label);
        }

        notes.AddRange(Note(_skipped, count => $"Skipped {count} without a requirement in the chosen columns"));
        notes.AddRange(Note(
            _items.SelectMany(item => item.Joined), count => $"Added the text of {count} to the requirement above"));
        notes.AddRange(Note(
            _items.Where(item => item.Role == Role.Heading).Select(item => item.Row), count =>
                $"Took {count} as headings"));
        return PlaceUnderHeadings();
    }

    private void Add(Row row, Role role, string id, string label)
    {
        var (title, last) = (TitleOf(row), _items.LastOrDefault());
        var words = id == "" ? RowRoles.Lone(row) ?? map.Id?[row] ?? "" : "";
        var text = TextOf(row);
        var goesOn = role == Role.More || (map.Continuing.Contains(row) && last?.Id == id
            && (title == "" || title == last.Title)
            && (map.Parent?[row] is null or "" || map.Parent[row] == map.Parent[last.Row]));
        if (role == Role.MissingId)
        {
            outline.LacksAnId = true;
            outline.Refuse(
                $"{row.Place}, {map.Id!.Label}",
                "the id is missing. Give the row one, or choose what becomes of rows without an id.",
                "--without-id make-up|join|skip");
        }
        else if (role == Role.Skipped || (goesOn && last is null))
        {
            _skipped.Add(row);
        }
        else
        {
            if (goesOn)
            {
                last!.Joined.Add(row);
                text = role == Role.More && title + text == "" ? words
                    : title == last.Title ? text
                    : $"{title}\n{text}".Trim();
            }
            else
            {
                title = role == Role.Heading && words != "" ? Line(words) : title;
                _items.Add(new(row, role, id, title));
            }

            _items[^1].Text.Add(role == Role.Heading && text == words ? "" : $"{label} {text}".Trim());
            _items[^1].Guidance.Add(map.Guidance?[row] ?? "");
        }
    }

    /// <summary>Two headings in a row are a chapter and its first section, and one alone is the next section.</summary>
    private List<Item> PlaceUnderHeadings()
    {
        var (above, run) = (Array.Empty<Item>(), new List<Item>());
        foreach (var item in _items)
        {
            if (item.Role == Role.Heading)
            {
                run.Add(item);
                continue;
            }

            above = above is [var first, ..] && first.Row.Sheet != item.Row.Sheet ? [] : above;
            item.Headings = above = run.Count == 0 ? above : [.. above.SkipLast(run.Count), .. run.TakeLast(8)];
            run.Clear();
        }

        return _items.FindAll(item => item.Role != Role.Heading);
    }

    /// <summary>Columns such as "Rules (must)" and "Rules (should)" keep their headings, which say how they bind.</summary>
    private string TextOf(Row row)
    {
        var own = map.Description?[row] ?? "";
        var more = map.MoreText.Where(column => Column.HasText(column[row])).Select(column =>
            map.MoreText.Append(map.Description).Any(column.IsNamedLike) ? $"{column.HeadingText}:\n{column[row]}" : column[row]);
        return more.Any() ? string.Join("\n\n", Column.HasText(own) ? more.Prepend(own) : more) : own;
    }

    private string TitleOf(Row row) => Line(map.Title?[row]);

    private static IEnumerable<string> Note(IEnumerable<Row> rows, Func<string, string> what) =>
        rows.GroupBy(row => row.Sheet).Take(10).Select(sheet =>
            $"{what(Count(sheet.Count(), "row"))}{(sheet.Key == "" ? "" : $", in the sheet {Quote(sheet.Key)}")}: "
            + $"{string.Join(", ", sheet.Take(5).Select(row => row.Number))}{(sheet.Count() > 5 ? " and so on" : "")}.");
}
