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

    /// <summary>
    /// "5 minutes ago", with the full time as its tooltip. The script keeps it current and in the viewer's zone.
    /// </summary>
    public static HtmlString Ago(this DateTime time, DateTime now)
    {
        var seconds = (now - time).TotalSeconds;
        var words = Array.Find(Units, unit => seconds >= unit.Seconds) is ({ } name, var length)
            ? $"{name.Counted((long)(seconds / length))} ago"
            : "just now";
        return new($"""<time datetime="{time:s}Z" title="{time.ToReadable()}" data-relative>{words}</time>""");
    }

    /// <summary>The full time, which the script restates in the viewer's zone.</summary>
    public static HtmlString InFull(this DateTime time) =>
        new($"""<time datetime="{time:s}Z" data-full>{time.ToReadable()}</time>""");
}
