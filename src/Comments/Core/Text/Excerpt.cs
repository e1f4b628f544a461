using System.Globalization;
using System.Text;

namespace Comments.Core;

/// <summary>The start of a comment, on one line and never ending in half a character.</summary>
internal static class Excerpt
{
    /// <summary>How much of a comment a query needs to read for an excerpt.</summary>
    public const int ReadLength = 400;

    public static string Of(string body, int length)
    {
        var start = body.Length > ReadLength ? body[..ReadLength] : body;
        var line = string.Join(' ', start.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        // Each ASCII character is a whole one, unless a mark follows it. Finding the ends of others is slow.
        var end = line.Length > length && Ascii.IsValid(line.AsSpan(0, length + 1)) ? length : 0;
        while (end < Math.Min(length, line.Length))
        {
            end += StringInfo.GetNextTextElementLength(line, end);
        }

        return end < line.Length ? $"{line[..end]}…" : line;
    }
}
