using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Identity;

namespace Grc.Web.Accounts;

/// <summary>
/// One bare address in ASCII. Accounts are found without regard to case, and outside ASCII two different mailboxes
/// can have the same upper case.
/// </summary>
internal static partial class EmailAddress
{
    public const int MaxLength = 254;
    public const string Advice = "Enter one e-mail address, such as name@example.com, without accented letters.";

    /// <summary>The form in which an address is stored, or null if the text is not one.</summary>
    public static string? Parse(string? text) =>
        text?.Trim() is { Length: <= MaxLength } trimmed && Shape().IsMatch(trimmed) ? trimmed.ToLowerInvariant() : null;

    /// <summary>The addresses in a list, also as a mail program or a sheet gives it, and the invalid parts.</summary>
    public static (List<string> Addresses, List<string> Invalid) ParseSeveral(string? text)
    {
        var matches = Part().Matches(text ?? "");
        var addresses = matches.Select(match => Parse(match.Groups["part"].Value)).OfType<string>().Distinct().ToList();
        List<string> invalid = [];
        foreach (Match match in matches)
        {
            if (!match.Groups["part"].Success)
            {
                invalid.AddRange(MistypedIn(match.Value, addresses));
            }
            else if (match.Groups["part"].Value is var part && Parse(part) is null)
            {
                invalid.Add(part);
            }
        }

        return (addresses, invalid);
    }

    public static async Task<Account?> FindByAddressAsync(this UserManager<Account> users, string? text) =>
        Parse(text) is { } address ? await users.FindByNameAsync(address) : null;

    // A name is ignored, so an address that lacks its @ must not pass for a part of one. A user name may.
    private static IEnumerable<string> MistypedIn(string name, List<string> addresses) => NotAName().Matches(name)
        .Select(match => match.Groups["word"].Value)
        .Where(word => word != "" && !addresses.Exists(one => one.StartsWith($"{word}@", StringComparison.OrdinalIgnoreCase)));

    /// <summary>Outside quotes: a word that ends like a domain, or a lower-case one that stands alone before a comma.</summary>
    [GeneratedRegex("""
        "[^"]*"|(?<![^\s,])(?<word>[^\s,"]*\w\w\.\p{L}{2,})\.?(?=[\s,<])|(?<=^\s*|,\s*)(?<word>[^\s,"\p{Lu}\p{Lo}]+)(?=\s*,)
        """)]
    private static partial Regex NotAName();

    [GeneratedRegex(@"^[A-Za-z0-9#$&'*+/=?^_`{|}~-]+(\.[A-Za-z0-9#$&'*+/=?^_`{|}~-]+)*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*\z")]
    private static partial Regex Shape();

    /// <summary>A name, which ends at an angle bracket or a tab, or else one part of the list.</summary>
    [GeneratedRegex("""("[^"]{0,200}"|[^;@<>"\t\n]){1,100}?[<\t]|(mailto:)?(?<part>[^\s,;<>]+)""")]
    private static partial Regex Part();
}
