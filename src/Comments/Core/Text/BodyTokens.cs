using System.Text;
using System.Text.RegularExpressions;

namespace Comments.Core;

/// <summary>A web address or an <c>@handle</c> in a comment's text.</summary>
/// <param name="Start">Where it begins.</param>
/// <param name="End">Just past where it ends.</param>
/// <param name="Handle">In lower case and without the <c>@</c>. Null for an address.</param>
internal readonly record struct BodyToken(int Start, int End, string? Handle)
{
    /// <summary>
    /// Where an ellipsis, an underscore or a script without spaces goes straight on, the mention that ends before it.
    /// </summary>
    public (int End, string Handle)? Shorter { get; init; }

    /// <summary>The reading that names one of some handles, the longer first, or else the likelier.</summary>
    public BodyToken Among(ICollection<string> handles) =>
        Shorter is var (end, handle) && !handles.Contains(Handle!) ? new(Start, end, handle) : this;
}

internal static partial class BodyTokens
{
    public const int LongestHandle = 64;

    private const string At = "[@＠﹫]";

    private const string Domain = @"@[\w-]{1,63}\.\w";

    /// <summary>Part of a word in a script that puts spaces between its words and before its links.</summary>
    private const string Spaced = @"[\p{Lu}\p{Ll}\p{Lt}\p{Nd}_\p{IsCombiningDiacriticalMarks}]";

    public static bool MayBeIn(string body) => body.AsSpan().ContainsAny("@＠﹫")
        || body.Contains("://", StringComparison.Ordinal) || body.Contains("www.", StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<BodyToken> In(string body)
    {
        for (var match = Pattern().Match(body); match.Success;)
        {
            var matchEnd = match.Index + match.Length;
            var token = match.Groups["handle"] is { Success: true } handle ? Mention(body, match.Index, handle)
                : AddressEnd.Of(body, match.Index) is var end && end >= matchEnd ? new(match.Index, end, null)
                : null;
            if (token is { } found)
            {
                yield return found;
            }

            // What follows a handle without a space may hold an address.
            match = Pattern().Match(body, token?.Shorter?.End ?? token?.End ?? matchEnd);
        }
    }

    private static BodyToken? Mention(string body, int sign, Group handle)
    {
        BodyToken? Reading(string typed)
        {
            // A keyboard for Chinese or Japanese may also type the letters at full width.
            var end = handle.Index + typed.Length;
            return typed.Length is > 0 and <= LongestHandle && !GoesOn().IsMatch(body, end)
                ? new(sign, end, typed.Normalize(NormalizationForm.FormKC).ToLowerInvariant())
                : null;
        }

        var (whole, shorter) = (Reading(handle.Value), Reading(SpacedStart().Match(handle.Value).Value));
        shorter ??= whole is not null && handle.Value.EndsWith('_') ? Reading(handle.Value.TrimEnd('_')) : null;
        return (whole, shorter) is ({ } longer, { } start)
            ? longer with { Shorter = (start.End, start.Handle!) }
            : whole ?? shorter;
    }

    // An @ in an e-mail address is no mention, nor is one in a path such as example.org/@name. One in _emphasis_ is, and
    // so is one that was pasted with invisible characters after it.
    [GeneratedRegex($$"""
        (?<!{{Spaced}})(?i:https?)://[\w\[]
        | (?<!{{Spaced}}|[.@/-])(?i:www)\.[\w-]{1,63}\.\w
        | (?={{At}})
          ( (?<!{{Spaced}}|{{At}}|(?<![\w.-]|{{At}})[a-z][\w-]{0,62}(\.[\w-]{1,63}){1,4}/([^\s@]{0,100}/)?)
          | (?<={{At}}\w{1,64})(?!{{Domain}}) | (?<=(?<!\w)_{1,3}) )
          {{At}}\p{Cf}{0,4}(?<handle>(?>\w+([.-]+\w+)*))
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    /// <summary>What makes a handle the start of something else: @name@example.org, or a package's @scope/name.</summary>
    [GeneratedRegex($@"\G((?<={Spaced}){Domain}|/{Spaced})")]
    private static partial Regex GoesOn();

    [GeneratedRegex($@"^(?>{Spaced}+([.-]{Spaced}+)*)(?=[.-]*\w)")]
    private static partial Regex SpacedStart();
}
