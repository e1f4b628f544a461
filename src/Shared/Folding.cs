using System.Text;

namespace Shared;

/// <summary>
/// Each database has its own idea of letter case, so ids and names are folded here before they are compared. A change
/// to this must also refold what is stored.
/// </summary>
internal static class Folding
{
    /// <summary>Upper then lower case joins forms such as σ and ς, and keeps composed text at its length.</summary>
    public static string Fold(string text) => Composable(text).Normalize().ToUpperInvariant().ToLowerInvariant();

    // PostgreSQL refuses NUL, and composing refuses U+FFFE and half a surrogate pair, which comes out as U+FFFD.
    private static string Composable(string text) =>
        text.AsSpan().ContainsAny('\0', '\uFFFE') || text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? string.Concat(text.EnumerateRunes().Where(rune => rune != new Rune(0) && rune != new Rune(0xFFFE)))
            : text;
}
