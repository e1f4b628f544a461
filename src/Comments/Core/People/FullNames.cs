using System.Globalization;

namespace Comments.Core;

/// <summary>Finds a name that is typed in full after an <c>@</c>, whose first word may well be somebody else's handle.</summary>
internal sealed class FullNames(IEnumerable<Author> people)
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace | CompareOptions.IgnoreWidth;

    private readonly ILookup<string, Author> _byFirstWord = people.Where(person => person.Handle is not null)
        .DistinctBy(person => person.Id)
        .ToLookup(person => Searching.Fold(BodyTokens.In($"@{person.Name}").FirstOrDefault().Handle ?? ""));

    /// <summary>Whether another word follows a mention, so that the two could be a name.</summary>
    public static bool MayBeAt(string body, BodyToken token) =>
        body.AsSpan(token.End).TrimStart(" \u00A0.,'’") is [var next, ..] && char.IsLetter(next);

    /// <summary>Where the longest name at a mention ends, and who has that name. Null if no name goes beyond the handle.</summary>
    public (int End, List<Author> People)? At(string body, BodyToken token)
    {
        var longest = _byFirstWord[Searching.Fold(token.Handle!)]
            .GroupBy(person => EndOf(person.Name, body, token.Start + 1))
            .Where(same => same.Key > token.End)
            .MaxBy(same => same.Key);
        return longest is null ? null : (longest.Key, [.. longest]);
    }

    /// <summary>Zero if the text does not have the name there as whole words.</summary>
    private static int EndOf(string name, string body, int start)
    {
        // Typed with separate accents, a name is at most three times as long.
        var typed = body.AsSpan(start, Math.Min(body.Length - start, 3 * name.Length));
        if (!CultureInfo.InvariantCulture.CompareInfo.IsPrefix(typed, name, Loosely, out var length))
        {
            return 0;
        }

        var after = body.AsSpan(start + length);
        return (after is ['-', ..] ? after[1..] : after) is [var next, ..] && char.IsLetterOrDigit(next) ? 0 : start + length;
    }
}
