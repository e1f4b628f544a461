using System.Globalization;

namespace Comments.Threads;

/// <summary>The last comment and notification that a page had of a thread. Later ones stay unread when it is marked.</summary>
internal sealed record Sighting(long ThreadId, long LastCommentId, long LastNotificationId)
{
    public static Sighting Of(CommentThread thread) =>
        new(thread.Primary.Id, thread.Cards.Max(card => card.Id), thread.Primary.LastUnreadNotificationId ?? 0);

    /// <summary>Leaves the thread's comments marked as new.</summary>
    public static Sighting OfNotifications(long threadId, long upTo) => new(threadId, 0, upTo);

    public static Sighting? Parse(string? text)
    {
        var numbers = text?.Split('.').Select(part => long.TryParse(part, CultureInfo.InvariantCulture, out var number) ? number : -1);
        return numbers?.ToList() is [> 0 and var thread, > 0 and var comment, >= 0 and var notification]
            ? new(thread, comment, notification)
            : null;
    }

    public override string ToString() => FormattableString.Invariant($"{ThreadId}.{LastCommentId}.{LastNotificationId}");
}
