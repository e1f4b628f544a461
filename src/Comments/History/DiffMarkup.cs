using System.Globalization;
using System.Text.Encodings.Web;
using DiffPlex.DiffBuilder.Model;
using Microsoft.AspNetCore.Html;

namespace Comments.History;

/// <summary>A text as HTML, with the words that went and came since an earlier one marked.</summary>
internal sealed class DiffMarkup(string? before, string after) : IHtmlContent
{
    private const int Context = 60;
    private const int LongestChange = 600;
    private const int MostRuns = 40;

    /// <summary>Keeps to the changes and a few words around each, for a line in a list.</summary>
    public bool IsBrief { get; init; }

    /// <summary>Replaces one value by the other, as suits a status or a list of people.</summary>
    public bool IsWhole { get; init; }

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        List<DiffRun> runs = IsWhole
            ? [new(ChangeType.Deleted, before ?? ""), new(ChangeType.Unchanged, " → "), new(ChangeType.Inserted, after)]
            : WordDiff.Between(before, after);
        foreach (var (index, (change, text)) in runs.Take(IsBrief ? MostRuns : runs.Count).Index())
        {
            var tag = change switch { ChangeType.Inserted => "ins", ChangeType.Deleted => "del", _ => "span" };
            var shown = !IsBrief ? text
                : change != ChangeType.Unchanged ? Ends(text, LongestChange, 0)
                : Ends(text, index == 0 && runs.Count > 1 ? 0 : Context, index == runs.Count - 1 ? 0 : Context);
            writer.Write($"<{tag}>{encoder.Encode(shown)}</{tag}>");
        }

        writer.Write(IsBrief && runs.Count > MostRuns ? " …" : "");
    }

    private static string Ends(string text, int first, int last)
    {
        if (text.Length <= first + last + Context)
        {
            return text;
        }

        // At a space where there is one near, and otherwise between two whole characters.
        var starts = StringInfo.ParseCombiningCharacters(text);
        int Near(int place)
        {
            var nearby = starts.Where(start => Math.Abs(start - place) < Context / 4).ToList();
            return nearby.FirstOrDefault(start => char.IsWhiteSpace(text[start]), starts.Last(start => start <= place));
        }

        return $"{(first > 0 ? $"{text[..Near(first)]} " : "")}…{(last > 0 ? text[Near(text.Length - last)..] : "")}";
    }
}
