using System.Text.RegularExpressions;
using Grc.Web.Data;

namespace Grc.Web.Members;

/// <summary>Makes a member's handle from the part of their address before the <c>@</c>.</summary>
internal static partial class Handles
{
    private const int RoomForNumber = 6;

    public static async Task<string> UnusedHandleAsync(this GrcDb db, string email)
    {
        var words = Separators().Replace(email.Split('@')[0], run => run.Value == "." ? "." : "-").Trim('.', '-');
        var stem = words.Length == 0
            ? "member"
            : string.Concat(words.Take(Member.MaxHandleLength - RoomForNumber)).TrimEnd('.', '-');
        var taken = await db.Members.Select(member => member.Handle)
            .Where(handle => handle.StartsWith(stem))
            .ToHashSetAsync();
        return Enumerable.Range(2, taken.Count).Select(number => $"{stem}{number}").Prepend(stem)
            .First(handle => !taken.Contains(handle));
    }

    [GeneratedRegex("[^a-z0-9_]+")]
    private static partial Regex Separators();
}
