using System.Text.RegularExpressions;
using Grc.Web.Import.Reading;

namespace Grc.Web.Import.Tables;

/// <summary>
/// A text that carries its id: "PH-1: Keep a log.", "Article 5 – Keys" or "Premises (PH): The building."
/// </summary>
internal sealed partial record Labelled(string Id, string Title, string Text)
{
    public string Rest => Title == "" || Text == "" ? Title + Text : $"{Title}: {Text}";

    public static Labelled? Parse(string cell) =>
        new[] { IdFirst(), IdInBrackets() }.Select(form => form.Match(cell))
            .FirstOrDefault(match => match.Success) is { } found
            ? new(found.Groups["id"].Value, found.Groups["title"].Value, cell[found.Length..].Trim())
            : null;

    /// <summary>The words of a group's cell as a title and a description.</summary>
    public static (string Title, string Text) Divide(string words) => Opening().Match(words) switch
    {
        { Success: true } opening when words.Length > 120 || words.EndsWith('.') =>
            (opening.Groups[1].Value, words[opening.Length..].Trim()),
        _ when words.Length > 200 => (PlainText.Shorten(PlainText.Line(words), 120), words),
        _ => (PlainText.Line(words), ""),
    };

    /// <summary>Any word and a number before a colon or dash; a number before a space; capitals before a colon.</summary>
    [GeneratedRegex(@"^((?<id>(\p{L}{1,12}\.? |§ ?)?(?=[^\s:]{0,20}\d)[\w§][\w.&()\[\]/-]{0,30}?)"
        + @"(\.?\s+[-–—]\s|\s?[:：](?!\d))"
        + @"|(?<id>((?i:art(icle|ikel|ículo)?\.?|section|§) ?)?(?=[\w.&-]{0,12}\d)\w[\w.&()\[\]-]{0,30}?)"
        + @"(\.|(?<!\(.*)\))?\s"
        + @"|(?<id>\p{Lu}{1,5}([.-]\p{Lu}{1,5})*)(:| [-–—] ))(?=\s*[\p{L}\[""“(])", RegexOptions.ExplicitCapture)]
    private static partial Regex IdFirst();

    [GeneratedRegex(@"^(?<title>[^\n():]{1,200}?) ?\((?<id>\p{Lu}[\p{Lu}&]{0,4}([.-][\p{Lu}\d]{1,5}){0,4})\)( ?:|$| *\n)")]
    private static partial Regex IdInBrackets();

    [GeneratedRegex(@"^([^\n:]{1,120})[:\n]")]
    private static partial Regex Opening();
}
