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

    /// <summary>The addresses in a list, also as a mail program or a sheet gives it, and the parts that are none.</summary>
    public static (List<string> Addresses, List<string> Unclear) ParseSeveral(string? text)
    {
        var parts = Part().Matches(text ?? "").Where(match => match.Groups["part"].Success)
            .Select(match => match.Groups["part"].Value).ToList();
        return ([.. parts.Select(Parse).OfType<string>().Distinct()], parts.FindAll(part => Parse(part) is null));
    }

    public static async Task<Account?> FindByAddressAsync(this UserManager<Account> users, string? text) =>
        Parse(text) is { } address ? await users.FindByNameAsync(address) : null;

    [GeneratedRegex(@"^[A-Za-z0-9#$&'*+/=?^_`{|}~-]+(\.[A-Za-z0-9#$&'*+/=?^_`{|}~-]+)*@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*\z")]
    private static partial Regex Shape();

    /// <summary>A name, which ends at an angle bracket or a tab, or else one part of the list.</summary>
    [GeneratedRegex("""("[^"]{0,200}"|[^;@<>"\t\n]){1,100}?[<\t]|(mailto:)?(?<part>[^\s,;<>]+)""")]
    private static partial Regex Part();
}
