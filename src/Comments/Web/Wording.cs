using System.Globalization;
using System.Text.RegularExpressions;

namespace Comments.Web;

/// <summary>The little English grammar that the pages need. A library for it would tie hosts to its version.</summary>
internal static partial class Wording
{
    /// <summary>"1,200", whatever the host's culture.</summary>
    public static string AsNumber(this int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 thread", "1,200 entries".</summary>
    public static string Counted(this string noun, long count) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? noun : noun.Plural())}");

    /// <summary>"812 bytes", "1.5 MB".</summary>
    public static string AsSize(this long bytes) => bytes < 1024 ? "byte".Counted(bytes)
        : bytes < AttachmentOptions.Megabyte ? FormattableString.Invariant($"{bytes / 1024.0:0} KB")
        : FormattableString.Invariant($"{(double)bytes / AttachmentOptions.Megabyte:0.#} MB");

    /// <summary>For regular nouns. One that already looks plural stays.</summary>
    public static string Plural(this string noun) => noun switch
    {
        [.., not ('a' or 'e' or 'o' or 'u'), 'y'] => $"{noun[..^1]}ies",
        [.., 's' or 'u', 's'] or [.., 'c' or 's', 'h'] or [.., 'x' or 'z'] => $"{noun}es",
        [.., 's'] => noun,
        _ => $"{noun}s",
    };

    /// <summary>A key such as <c>work_item</c> or <c>WorkItem</c> as "work item".</summary>
    public static string AsWords(this string key) => WordBreak().Replace(key, " ").Trim().ToLowerInvariant();

    public static string Capitalized(this string words) =>
        words is [var first, .. var rest] ? $"{char.ToUpperInvariant(first)}{rest}" : words;

    [GeneratedRegex(@"[_\-.]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();
}
