namespace Comments.Core;

/// <summary>
/// What an entry states in place of a comment's text, in the form that docs/audit.md describes: a line for each fact.
/// </summary>
internal sealed class Facts : List<(string Name, string Value)>
{
    public const string Did = "did";
    public const string Label = "label";
    public const string Changed = "changed";
    public const string Reason = "reason";
    public const string Firm = "firm";
    public const string Thread = "thread";
    public const string Token = "token";
    public const string Versions = "versions";
    public const string Links = "links";

    public const int MaxNameLength = 40;

    /// <summary>Keeps an entry within what the log's export has cells for.</summary>
    private const int MaxValueLength = 1000;

    public string? this[string name] => Find(fact => fact.Name == name).Value;

    public static bool IsName(string text) =>
        text.Length is > 0 and <= MaxNameLength && text.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-');

    /// <summary>The fact by which a redaction vouches for an entry: the digest that it has without its text.</summary>
    public static (string Name, string Value) Vouching(LogEntry entry, string previousDigest) =>
        ($"entry {LogDigest.Number(entry.Sequence)}", LogDigest.Of(entry, "", previousDigest));

    public static Facts Parse(string? text)
    {
        Facts facts = [];
        foreach (var line in (text ?? "").Split('\n'))
        {
            if (line.Split(": ", 2) is [var name, var value])
            {
                facts.Add((name, value));
            }
        }

        return facts;
    }

    public void Add(string name, string value)
    {
        var line = OneLine(value);
        Add((name, line.Length <= MaxValueLength ? line : $"{OneLine(line[..MaxValueLength])}…"));
    }

    public override string ToString() => string.Join('\n', this.Select(fact => $"{fact.Name}: {fact.Value}"));

    private static string OneLine(string text) => BodyText.Clean(text).Replace('\n', ' ');
}
