using System.Globalization;
using System.Text;

namespace Comments.Core;

/// <summary>The start of a comment, on one line and never ending in half a character.</summary>
internal static class Excerpt
{
    /// <summary>How much of a comment a query needs to read for an excerpt.</summary>
    public const int ReadLength = 400;

    /// <summary>A thread's title: the first line of its first comment that has any text.</summary>
    public static string FirstLine(string body, int length) =>
        Of(body.TrimStart() is var text && text.IndexOf('\n') is >= 0 and var end ? text[..end] : text, length);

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
