using Comments.Core;

namespace Comments.Threads;

/// <summary>The filters of the Threads feature. Another feature registers its own beside its services.</summary>
internal static class ThreadFilters
{
    private const int QuietDays = 14;

    public static ThreadFilter Search { get; } = new SearchFilter();

    public static ThreadFilter Unread { get; } = new UnreadFilter();

    public static ThreadFilter Assignee { get; } = new AssigneeFilter();

    public static ThreadFilter Type { get; } = new TypeFilter();

    public static ThreadFilter Branch { get; } = new BranchFilter();

    public static ThreadFilter Stranded { get; } = new StrandedFilter();

    public static ThreadFilter Overdue { get; } = new CheckboxFilter(
        "overdue", "Overdue", inExports: "overdue", inApi: "Open, and past its due date.",
        (threads, list) => threads.Where(thread => thread.Status == ThreadStatus.Open && thread.DueOn < list.Today));

    /// <summary>In the order in which they narrow, and appear in the menu and in exports.</summary>
    public static ThreadFilter[] All { get; } =
    [
        Search,
        Unread,
        Assignee,
        new AuthorFilter(),
        Type,
        Branch,
        new CheckboxFilter(
            "mine", "Started by me", inExports: "started by the exporter", inApi: "Started by you.",
            (threads, list) => threads.Where(thread => thread.CreatedBy == list.User.Id)),
        new CheckboxFilter(
            "unanswered", "No reply yet", inExports: "with no reply", inApi: "Has no reply.",
            (threads, list) => threads.Where(thread =>
                !list.Comments.Any(reply => reply.ThreadId == thread.Id && reply.Id != thread.Id))),
        new CheckboxFilter(
            "quiet", $"Quiet for {QuietDays} days", inExports: $"quiet for {QuietDays} days",
            inApi: $"No activity for {QuietDays} days.",
            (threads, list) => threads.Where(thread => thread.LastActivityAt <= list.Now.AddDays(-QuietDays))),
        Overdue,
        Stranded,
    ];
}
