using System.Text.RegularExpressions;

namespace Grc.Web.Import.Tables;

/// <summary>The ways that a spreadsheet says a requirement is withdrawn.</summary>
internal static partial class Withdrawal
{
    public static Column? Guess(ColumnMap map) =>
        map.Free.FirstOrDefault(column => column.Is(Meaning.Withdrawn)
            && column.Heading is { IsPlain: true } or { Key: ['i', 's', ..] })
        ?? map.Free.FirstOrDefault(column => column.Is(Meaning.Status) && column.Values.Exists(IsStatus));

    /// <summary>Null when the cell is neither yes nor no. In a status column, any other status is a no.</summary>
    public static bool? InCell(string cell, Column column) => cell.ToUpperInvariant() switch
    {
        _ when IsStatus(cell) => true,
        _ when column.Is(Meaning.Status) => false,
        "YES" or "Y" or "TRUE" or "1" or "X" or "✓" or "✔" => true,
        "" or "NO" or "N" or "FALSE" or "0" or "-" or "ACTIVE" => false,

        // A date, or a reason such as "Moved to AC-2", in a column that is otherwise empty.
        _ when cell.Any(letter => letter == ' ' || char.IsDigit(letter))
            && column.Share(other => other.Length < 6) == 0 => true,
        _ => null,
    };

    /// <summary>"[Withdrawn: Incorporated into AC-2.]", but not "Withdrawn badges are destroyed."</summary>
    public static bool InText(string text) => Notice().IsMatch(text);

    private static bool IsStatus(string cell) => cell.ToUpperInvariant() is "WITHDRAWN" or "DEPRECATED" or "RETIRED";

    [GeneratedRegex(@"^(\[withdrawn\b|withdrawn(:|\.?$))", RegexOptions.IgnoreCase)]
    private static partial Regex Notice();
}
