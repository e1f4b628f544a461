using static Grc.Web.Import.Reading.PlainText;

namespace Grc.Web.Import.Tables;

/// <summary>Looks at the result as a person would, for signs that the text was taken from the wrong column.</summary>
internal static class TextDoubts
{
    /// <summary>Fewer than this are no pattern.</summary>
    private const int Several = 3;

    public static IEnumerable<string> About(ColumnMap map, WithoutId? withoutId, IReadOnlyList<ImportedRequirement> all)
    {
        var parents = all.Select(item => item.Parent).ToHashSet();
        var items = all.Where(item => !item.Withdrawn && !parents.Contains(item.Id)).ToList();
        var guess = new TextGuess(map);
        var source = map.Description ?? map.Title;
        string Share(int count) => $"{map.Table.Name} gives {Number(count)} of {Count(items.Count, "requirement")}";

        var blank = items.Count(item => !Column.HasText(item.Title) && !Column.HasText(item.Description));
        if (blank >= Several && blank * 5 > items.Count && map.Table.Columns.Count(column => column.Values.Count > 0) > 1
            && (source is not null || map.Free.Any(column => column.HoldsWords)))
        {
            yield return $"{Share(blank)} neither a title nor a description. Check which column holds the text.";
        }

        var texts = items.Select(item => map.Description is null ? item.Title : item.Description)
            .Where(Column.HasText).ToList();
        var same = texts.CountBy(text => text).OrderByDescending(text => text.Value).ToList();
        if (texts.Count - same.Count is var repeats && repeats >= Several && repeats * 2 > items.Count)
        {
            yield return $"{Share(repeats)} the same text as another, such as {Quote(same[0].Key)}. "
                + $"Check that {source?.Label ?? "a column"} holds the text.";
        }

        // With no description, or one that is short, rare or unheaded, any other long text could be the one meant.
        var isSure = map.Description is { } description && !description.Is(Meaning.Unknown)
            && (description.HoldsSentences || description.Length >= 40) && texts.Count * 2 >= items.Count;
        var rivals = (map.Description is null ? map.Free.Where(guess.IsText) : guess.Texts).Where(column =>
            (!isSure || CouldOutrank(column, map.Description!))
            && column.Length >= Math.Max(80, (map.Description?.Length ?? 0) * 0.7) && !guess.ListsParts(column)
            && column.Values.Count * (map.Description is null ? 3 : 2) >= items.Count).Take(5).ToList();
        if (rivals.Count > 0)
        {
            yield return $"{map.Table.Name} has long texts in {string.Join(", ", rivals.Select(column => column.Label))}, "
                + $"which would be left out, while the description is {map.Description?.Label ?? "empty"}. "
                + "Check which column holds the text.";
        }

        // Such rows often list evidence or tests, so only headings that leave room for more text raise the doubt.
        var leavesRoom = map.Table.Header is not null && !(isSure && map.Description!.Is(Meaning.Description));
        if (leavesRoom && withoutId != WithoutId.Skip && AboutSkippedRows(map, withoutId, guess.Texts.Except(rivals)) is { } doubt)
        {
            yield return doubt;
        }
    }

    private static string? AboutSkippedRows(ColumnMap map, WithoutId? withoutId, IEnumerable<Column> leftOut)
    {
        var skipped = RowRoles.Of(map, withoutId).FindAll(one => one.Role == Role.Skipped);
        var lost = leftOut.Take(5).Where(column =>
            skipped.Count(one => column[one.Row] != "") is >= Several and var count && count * 5 > map.Table.Rows.Count).ToList();
        return lost is [] ? null : $"{map.Table.Name} has {Count(skipped.Count, "row")} that would be skipped, with texts in "
            + $"{string.Join(", ", lost.Select(column => column.Label))}. Check whether these are more text.";
    }

    /// <summary>A heading such as "Objective" or "Details" does not prove that the whole requirement is under it.</summary>
    private static bool CouldOutrank(Column column, Column description) => description.Is(Meaning.Subject)
        ? column.Is(Meaning.Subject) || column.Length >= 2 * description.Length
        : column.IsPlainlyTheRequirement && column.Index < description.Index && column.Length > description.Length;
}
