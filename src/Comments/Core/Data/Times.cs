using System.Globalization;

namespace Comments.Core;

internal static class Times
{
    public static DateTime Now(this TimeProvider clock) => clock.GetUtcNow().ToStored();

    /// <summary>
    /// UTC, cut to the microseconds that every database keeps, so that a digest survives the round trip.
    /// </summary>
    public static DateTime ToStored(this DateTimeOffset time) =>
        new(time.UtcTicks - (time.UtcTicks % TimeSpan.TicksPerMicrosecond), DateTimeKind.Utc);

    public static string ToIso(this DateTime time) =>
        time.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'", CultureInfo.InvariantCulture);

    public static string ToReadable(this DateTime time) =>
        time.ToString("d MMM yyyy, HH:mm:ss 'UTC'", CultureInfo.InvariantCulture);
}
