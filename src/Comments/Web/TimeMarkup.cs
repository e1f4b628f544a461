using System.Collections.Concurrent;
using Comments.Core;
using Microsoft.AspNetCore.Html;

namespace Comments.Web;

internal static class TimeMarkup
{
    // The same as in times.js, so that nothing changes when the script takes over.
    private static readonly (string Name, double Seconds)[] Units =
    [
        ("year", 31_557_600), ("month", 2_629_800), ("week", 604_800), ("day", 86_400), ("hour", 3600), ("minute", 60),
    ];

    // A page has thousands of times, and few different wordings.
    private static readonly ConcurrentDictionary<(int Unit, long Count), string> Wordings = new();

    /// <summary>
    /// "5 minutes ago", with the full time as its tooltip. The script keeps it current and in the viewer's zone.
    /// </summary>
    public static HtmlString Ago(this DateTime time, DateTime now)
    {
        var seconds = (now - time).TotalSeconds;
        var unit = Array.FindIndex(Units, one => seconds >= one.Seconds);
        var words = unit < 0
            ? "just now"
            : Wordings.GetOrAdd(
                (unit, (long)(seconds / Units[unit].Seconds)), ago => $"{Units[ago.Unit].Name.Counted(ago.Count)} ago");
        return new($"""<time datetime="{time:s}Z" title="{time.ToReadable()}" data-relative>{words}</time>""");
    }

    /// <summary>The full time, which the script restates in the viewer's zone.</summary>
    public static HtmlString InFull(this DateTime time) =>
        new($"""<time datetime="{time:s}Z" data-full>{time.ToReadable()}</time>""");
}
