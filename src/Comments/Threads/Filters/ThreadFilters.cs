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
        "overdue", "Overdue", exportWording: "overdue", apiDescription: "Open, and past its due date.",
        (threads, context) => threads.Where(thread => thread.Status == ThreadStatus.Open && thread.DueOn < context.Today));

    /// <summary>In the order in which they narrow, and appear in the menu and in exports.</summary>
    public static ThreadFilter[] All { get; } =
    [
        Search,
        Unread,
        Assignee,
        new AuthorFilter(),
        new SharingFilter(),
        Type,
        Branch,
        new CheckboxFilter(
            "mine", "Started by me", exportWording: "started by the exporter", apiDescription: "Started by you.",
            (threads, context) => threads.Where(thread => thread.CreatedBy == context.User.Id)),
        new CheckboxFilter(
            "unanswered", "No reply yet", exportWording: "with no reply", apiDescription: "Has no reply.",
            (threads, context) => threads.Where(thread =>
                !context.Comments.Any(reply => reply.ThreadId == thread.Id && reply.Id != thread.Id))),
        new CheckboxFilter(
            "quiet", $"Quiet for {QuietDays} days", exportWording: $"quiet for {QuietDays} days",
            apiDescription: $"No activity for {QuietDays} days.",
            (threads, context) => threads.Where(thread => thread.LastActivityAt <= context.Now.AddDays(-QuietDays))),
        Overdue,
        Stranded,
    ];
}
