using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Grc.Web.Import.Reading;

/// <summary>
/// Ids for groups and rows that have none. They come from the words, never the position, so that the next edition
/// finds the same one again.
/// </summary>
internal sealed partial class MadeUpIds
{
    private readonly Dictionary<string, int> _attempts = [];
    private readonly HashSet<string> _given = [];

    public static bool IsOne(string id) => Shape().IsMatch(id);

    public string ForGroup(string? parentId, string title) => Make("G-", 3, $"{parentId}\n{title}");

    /// <summary>Longer than a group's, because rows are many and a clash would make an id depend on the order.</summary>
    public string ForRow(string words) => Make("R-", 4, words);

    private string Make(string prefix, int bytes, string words)
    {
        var key = words.ToUpperInvariant();
        while (true)
        {
            var attempt = _attempts[key] = _attempts.GetValueOrDefault(key) + 1;
            var id = prefix + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{key}\n{attempt}")), 0, bytes);
            if (_given.Add(id))
            {
                return id;
            }
        }
    }

    [GeneratedRegex("^(G-[0-9A-F]{6}|R-[0-9A-F]{8})$")]
    private static partial Regex Shape();
}
