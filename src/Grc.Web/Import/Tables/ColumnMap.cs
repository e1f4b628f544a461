using Grc.Web.Import.Sheets;

namespace Grc.Web.Import.Tables;

/// <summary>
/// One level of grouping, given by an id column, a name column or both, and perhaps one that describes it.
/// </summary>
internal sealed record GroupColumns(Column? Id, Column? Name, Column? Text = null)
{
    public Column Key => Id ?? Name!;
}

/// <summary>Which column holds what.</summary>
internal sealed class ColumnMap
{
    private readonly List<Column> _columns;
    private readonly HashSet<Column> _taken = [];

    private ColumnMap(Table table) => (Table, _columns) = (table, [.. table.Columns]);

    public Table Table { get; }
    public Column? Id { get; private set; }

    /// <summary>The text after each id, where the two share a column.</summary>
    public Column? AfterId { get; private set; }

    /// <summary>The rows whose id a spreadsheet has cut short, with the id as it was meant.</summary>
    public Dictionary<Row, string> RepairedIds { get; private set; } = [];

    public Column? Title { get; private set; }
    public Column? Description { get; private set; }
    public IReadOnlyList<Column> MoreText { get; private set; } = [];
    public Column? Statement { get; private set; }
    public Column? Guidance { get; private set; }
    public Column? Withdrawn { get; private set; }
    public Column? Parent { get; private set; }
    public Column? Depth { get; private set; }
    public IReadOnlyList<GroupColumns> Groups { get; private set; } = [];

    /// <summary>
    /// The rows that have the id of the row above. Empty unless that is the way of the file, and not a slip.
    /// </summary>
    public HashSet<Row> Continuing { get; private set; } = [];

    /// <summary>The columns that hold something and have no role yet.</summary>
    public IEnumerable<Column> Free => _columns.Where(column => column.Values.Count > 0 && !_taken.Contains(column));

    public IEnumerable<Column> Used => Table.Columns.Where(_taken.Contains);

    /// <summary>Takes the columns that the options name, then guesses the rest from those left over.</summary>
    public static ColumnMap Choose(Table table, ImportOptions options)
    {
        var map = new ColumnMap(table);
        map.TakeId(map.Chosen(options.IdColumn));
        map.TakeChosen(options);
        if (options.IdColumn is null)
        {
            map.TakeId(IdGuess.Best(map));
        }

        map.Continuing = IdGuess.Continuing(map);
        map.Statement = map.OrGuess(map.Statement, options.StatementColumn, () => IdGuess.Statement(map));
        map.Continuing = map.Continuing.Count > 0 && IdGuess.AreStatements(map) ? map.Continuing : [];
        map.Withdrawn = map.OrGuess(map.Withdrawn, options.WithdrawnColumn, () => Withdrawal.Guess(map));
        map.GuessTree(options, new TreeGuess(map));
        var guess = new TextGuess(map);
        map.Guidance = map.OrGuess(map.Guidance, options.GuidanceColumn, guess.Guidance);
        map.Description = map.OrGuess(map.Description, options.DescriptionColumn, guess.HeadedDescription);
        map.Title = map.OrGuess(map.Title, options.TitleColumn, guess.HeadedTitle);
        var (title, description) = guess.Unheaded(
            needsTitle: map.Title is null && options.TitleColumn is null,
            needsDescription: map.Description is null && options.DescriptionColumn is null);
        (map.Title, map.Description) = (map.Title ?? map.Take(title), map.Description ?? map.Take(description));
        if (options is { MoreTextColumn: null, DescriptionColumn: null })
        {
            map.MoreText = [.. guess.MoreText().Select(map.Take).OfType<Column>()];
        }

        return map;
    }

    /// <summary>The choices in a sentence, so that no guess goes unsaid.</summary>
    public override string ToString()
    {
        (string Role, Column? Column)[] roles =
        [
            ("id", Id), ("title", Title), ("description", Description), .. MoreText.Select(more => ("more text", more)),
            ("statement labels", Statement), ("guidance", Guidance), ("withdrawn", Withdrawn), ("parent", Parent),
            ("depth", Depth),
            .. Groups.SelectMany(group =>
                new[] { ("group id", group.Id), ("group", group.Name), ("group text", group.Text) }),
        ];
        var unused = Free.Select(column => column.Label).ToList();
        var read = roles.Where(role => role.Column is not null).Select(role => $"{role.Role} from {role.Column!.Label}");
        var more = unused.Count > 20 ? $" and {unused.Count - 20} more" : "";
        return $"Read {string.Join(", ", read)}."
            + (unused.Count == 0 ? "" : $" Left out {string.Join(", ", unused.Take(20))}{more}.");
    }

    private void TakeId(Column? column)
    {
        Id = Take(column);

        // Under a plain "ID" beside a text, whatever stands in the cell is meant as the id.
        if (column is not null
            && !(column.Is(Meaning.Id) && Table.Columns.Any(other => other != column && other.HoldsWords))
            && column.Split() is var (ids, texts))
        {
            (Id, AfterId, _columns[column.Index]) = (ids, texts, texts);
        }
        else if (column is not null && IdGuess.Parts(Table, column) is [_, ..] parts)
        {
            _taken.UnionWith(parts);
            var headings =
                string.Join(" + ", parts.Select(part => part.HeadingText is "" ? part.Letter : part.HeadingText));
            Id = new(column.Index, headings, Table.Rows, row => IdGuess.Join(parts, row));
        }
        else if (column is not null && IdGuess.WithLostZeros(column, Table) is { Count: > 0 } repaired)
        {
            RepairedIds = repaired;
            Id = new(column.Index, column.HeadingText, Table.Rows, row => repaired.GetValueOrDefault(row, column[row]));
        }
    }

    private void TakeChosen(ImportOptions options)
    {
        (Title, Description) = (Chosen(options.TitleColumn), Chosen(options.DescriptionColumn));
        MoreText = [.. (options.MoreTextColumn ?? []).Select(Chosen).OfType<Column>().Distinct()];
        Statement = Chosen(options.StatementColumn);
        (Guidance, Withdrawn) = (Chosen(options.GuidanceColumn), Chosen(options.WithdrawnColumn));
        (Parent, Depth) = (Chosen(options.ParentColumn), Chosen(options.DepthColumn));
        Groups =
        [
            .. (options.GroupColumns ?? []).Select(text => text.Split('+', 3) is [var id, var name, .. var rest]
                    ? new GroupColumns(Chosen(id), Chosen(name), Chosen(rest.FirstOrDefault()))
                    : new GroupColumns(null, Chosen(text)))
                .Where(group => (group.Id ?? group.Name) is not null),
        ];
        if (Groups.Count >= ImportLimits.Levels)
        {
            throw new ImportException("There are too many group columns: the limit is 32 levels.");
        }
    }

    private void GuessTree(ImportOptions options, TreeGuess guess)
    {
        if (Parent is null && Depth is null && !options.Flat)
        {
            Parent = OrGuess(null, options.ParentColumn, guess.Parent);
            Depth = Parent is null ? OrGuess(null, options.DepthColumn, guess.Depth) : null;
        }

        if (Parent is null && Depth is null && options.GroupColumns is null)
        {
            Groups = [.. guess.Groups().Select(group =>
                new GroupColumns(Take(group.Id), Take(group.Name), Take(group.Text)))];
        }
    }

    private Column? Chosen(string? name) =>
        string.IsNullOrWhiteSpace(name) || name == ImportOptions.None ? null : Take(_columns[Table.Find(name).Index]);

    private Column? OrGuess(Column? chosen, string? option, Func<Column?> guess) =>
        option is null ? Take(guess()) : chosen;

    private Column? Take(Column? column)
    {
        if (column is not null)
        {
            _taken.Add(column);
        }

        return column;
    }
}
