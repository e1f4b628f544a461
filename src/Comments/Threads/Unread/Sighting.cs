using System.Globalization;

namespace Comments.Threads;

/// <summary>A thread as somebody saw it. What has happened in it since stays new.</summary>
internal sealed record Sighting(long ThreadId, long LastId, DateTime LastActivityAt)
{
    public static Sighting Of(CommentThread thread) =>
        new(thread.Primary.Id, thread.Cards.Max(card => card.Id), thread.Primary.LastActivityAt!.Value);

    public static Sighting Whole(long threadId) => new(threadId, long.MaxValue, DateTime.MaxValue);

    public static Sighting? Parse(string? text) =>
        text?.Split('.').Select(part => long.TryParse(part, CultureInfo.InvariantCulture, out var number) ? number : -1)
            .ToList() is [> 0 and var thread, > 0 and var last, >= 0 and var ticks] && ticks <= DateTime.MaxValue.Ticks
            ? new(thread, last, new(ticks, DateTimeKind.Utc))
            : null;

    public override string ToString() => FormattableString.Invariant($"{ThreadId}.{LastId}.{LastActivityAt.Ticks}");
}
