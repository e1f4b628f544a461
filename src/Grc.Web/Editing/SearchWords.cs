namespace Grc.Web.Editing;

internal static class SearchWords
{
    private const int MaxWords = 12;
    private const int MaxWordLength = 200;

    /// <summary>
    /// The folded words of a search, each of which a row must contain. Bounded, as each is a condition in SQL.
    /// </summary>
    public static string[] Of(string? search) =>
    [
        .. Folding.Fold(search ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Take(MaxWords).Select(word => string.Concat(word.EnumerateRunes().Take(MaxWordLength))),
    ];
}
