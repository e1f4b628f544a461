using System.Security.Cryptography;
using System.Text;

namespace Grc.Web.Tests.Evidence;

/// <summary>Written from docs/audit.md as release 1.0.0 had it, and sharing no code with the module.</summary>
internal static class AuditorsScript
{
    private static readonly string[] Columns =
    [
        "Entry", "Event", "Person id", "Time (UTC)", "Parent type", "Parent id", "Comment", "Thread", "Reply to", "Version",
        "Previous status", "New status",
    ];

    /// <summary>The exported log, and what each entry whose digest does not follow from its row gives instead.</summary>
    public static async Task<(List<Dictionary<string, string>> Rows, Dictionary<string, string> Unproven)> RecomputeChainAsync(
        this Team team)
    {
        var rows = await team.Admin.CsvAsync($"{team.Root}/comments/log/export?private=true");
        var (previous, unproven) = (new string('0', 64), new Dictionary<string, string>());
        foreach (var row in rows)
        {
            string Cell(string title) => row[title] is ['\'', .. var rest] ? rest : row[title];
            var text = Cell("Text") + string.Concat(Enumerable.Range(2, 4).Select(part => Cell($"Text, part {part}")));
            string[] fields = ["comments-log-1", previous, team.Slug, .. Columns.Select(Cell), text];
            var bytes = fields.Select(Encoding.UTF8.GetBytes)
                .SelectMany(field => Encoding.ASCII.GetBytes($"{field.Length}:").Concat(field).Append((byte)','));
            var digest = Convert.ToHexStringLower(SHA256.HashData([.. bytes]));
            previous = Cell("Digest");
            if (digest != previous)
            {
                unproven[row["Entry"]] = digest;
            }
        }

        Assert.Equal(previous, rows[0]["Log head"].TrimStart('\''));
        return (rows, unproven);
    }
}
