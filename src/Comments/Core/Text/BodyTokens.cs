using System.Text.RegularExpressions;

namespace Comments.Core;

/// <summary>A web address or an <c>@handle</c> in a comment's text.</summary>
/// <param name="Start">Where it begins.</param>
/// <param name="End">Just past where it ends.</param>
/// <param name="Handle">In lower case and without the <c>@</c>. Null for an address.</param>
internal readonly record struct BodyToken(int Start, int End, string? Handle);

internal static partial class BodyTokens
{
    public static bool MayBeIn(string body) => body.Contains('@') || body.Contains("://", StringComparison.Ordinal);

    public static IEnumerable<BodyToken> In(string body) => Pattern().Matches(body).Select(match => match.Value[0] == '@'
        ? new BodyToken(match.Index, match.Index + match.Length, match.Value[1..].ToLowerInvariant())
        : new BodyToken(match.Index, match.Index + AddressLength(match.Value), null));

    // Punctuation at the end belongs to the sentence, and so does a bracket that the address did not open.
    private static int AddressLength(string address)
    {
        var length = address.Length;
        var unopened = address.Count(')') - address.Count('(');
        while (".,;:!?'’”]}".Contains(address[length - 1]) || (address[length - 1] == ')' && unopened-- > 0))
        {
            length--;
        }

        return length;
    }

    // An @ inside an address, or with a word right before it as in an e-mail address, is no mention.
    [GeneratedRegex("""\b(?i:https?)://[\w\[][^\s<>"\p{Cf}]*|(?<![\w.+\-/@])@(?>\w+(?:[.\-]+\w+)*)(?<=@[^@]{1,64})(?!@)""")]
    private static partial Regex Pattern();
}
