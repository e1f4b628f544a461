namespace Grc.Web.Editing;

/// <summary>An item's texts folded into one column. Folding leaves neither separator inside a text.</summary>
internal static class SearchableText
{
    public const string AfterReference = "\n";
    public const string AfterTitle = "\t";

    public static string Of(string reference, string title, string description) =>
        Searching.Fold(reference) + AfterReference + Searching.Fold(title) + AfterTitle + Searching.Fold(description);
}
