using System.Globalization;

namespace Comments.Core;

/// <summary>Due dates are calendar days in the tenant's time zone.</summary>
internal static class Days
{
    public static async Task<DateOnly> DayOfAsync(this ICommentHost host, DateTime time, CancellationToken cancellationToken) =>
        DateOnly.FromDateTime(TimeZoneInfo.ConvertTimeFromUtc(
            DateTime.SpecifyKind(time, DateTimeKind.Utc), await host.GetTimeZoneAsync(cancellationToken)));

    public static string ToIso(this DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    public static string ToReadable(this DateOnly day) => day.ToString("d MMM yyyy", CultureInfo.InvariantCulture);
}
