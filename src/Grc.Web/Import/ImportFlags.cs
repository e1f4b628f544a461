using System.CommandLine;

namespace Grc.Web.Import;

/// <summary>The command's flags that override the guesses.</summary>
internal sealed class ImportFlags
{
    private readonly Option<string[]> _sheet =
        Flag<string[]>("--sheet", "NAME", "The worksheet to read. Repeat to read several as one library.");
    private readonly Option<string> _encoding =
        Flag("--encoding", "NAME", "For a file without Unicode, such as windows-1250.");
    private readonly Option<string> _delimiter =
        Flag("--delimiter", "NAME", "comma, semicolon, tab, pipe or one character.");
    private readonly Option<string> _id =
        Flag("--id-column", "COLUMN", "A column is given by its heading or letter, or as none.");
    private readonly Option<string> _title = Flag("--title-column", "COLUMN", "The title.");
    private readonly Option<string> _description = Flag("--description-column", "COLUMN", "The requirement's text.");
    private readonly Option<string[]> _moreText =
        Flag<string[]>("--more-text-column", "COLUMN", "Another column that holds part of the text. Repeat it for each.");
    private readonly Option<string> _statement =
        Flag("--statement-column", "COLUMN", "The label of each statement, where rows share an id.");
    private readonly Option<string> _guidance =
        Flag("--guidance-column", "COLUMN", "Text to add under the description.");
    private readonly Option<string> _withdrawn = Flag("--withdrawn-column", "COLUMN", "Yes or no, or a status.");
    private readonly Option<string> _parent = Flag("--parent-column", "COLUMN", "The parent's id.");
    private readonly Option<string> _depth = Flag("--depth-column", "COLUMN", "The level in the tree, from 0 or 1.");
    private readonly Option<string[]> _groups = Flag<string[]>(
        "--group-column", "COLUMN", "A group's name, or its id, name and text as A+B+C. Repeat it, outermost first.");
    private readonly Option<int?> _headerRow =
        Flag<int?>("--header-row", "NUMBER", "The row with the headings, or 0 for none.");
    private readonly Option<string> _withoutId =
        Flag("--without-id", "make-up|join|skip", "What becomes of a row that has text but no id.")
            .AcceptOnlyFromAmong("make-up", "join", "skip");
    private readonly Option<bool> _flat = new("--flat") { Description = "Do not take a tree from the ids." };

    public static Option<string> Flag(string name, string value, string help) => Flag<string>(name, value, help);

    private static Option<T> Flag<T>(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };

    public void AddTo(Command command) => Array.ForEach<Option>(
        [
            _sheet, _encoding, _delimiter, _headerRow,
            _id, _title, _description, _moreText, _statement, _guidance, _withdrawn,
            _parent, _depth, _groups, _withoutId, _flat,
        ],
        command.Add);

    public ImportOptions Read(ParseResult parsed) => new()
    {
        Sheet = parsed.GetValue(_sheet) is [_, ..] sheets ? sheets : null,
        Encoding = parsed.GetValue(_encoding),
        Delimiter = parsed.GetValue(_delimiter),
        HeaderRow = parsed.GetValue(_headerRow),
        IdColumn = parsed.GetValue(_id),
        TitleColumn = parsed.GetValue(_title),
        DescriptionColumn = parsed.GetValue(_description),
        MoreTextColumn = parsed.GetValue(_moreText) is [_, ..] more ? more : null,
        StatementColumn = parsed.GetValue(_statement),
        GuidanceColumn = parsed.GetValue(_guidance),
        WithdrawnColumn = parsed.GetValue(_withdrawn),
        ParentColumn = parsed.GetValue(_parent),
        DepthColumn = parsed.GetValue(_depth),
        GroupColumns = parsed.GetValue(_groups) is [_, ..] given ? given : null,
        WithoutId = parsed.GetValue(_withoutId) is { } way
            ? Enum.Parse<WithoutId>(way.Replace("-", ""), ignoreCase: true)
            : null,
        Flat = parsed.GetValue(_flat),
    };
}
