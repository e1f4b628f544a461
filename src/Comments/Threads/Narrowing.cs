using Comments.Web;

namespace Comments.Threads;

/// <summary>One choice in the Filter menu, with the name of its parameter in the address.</summary>
internal sealed record Narrowing(string Name, string Label, bool IsOn)
{
    public static Narrowing[] Checkboxes(ThreadQuery query) =>
    [
        new("mine", "Started by me", query.Mine),
        new("mentioned", "Mentions me", query.Mentioned),
        new("unanswered", "No reply yet", query.Unanswered),
        new("quiet", $"Quiet for {ThreadQuery.QuietDays} days", query.Quiet),
        new("overdue", "Overdue", query.Overdue),
        new("stranded", "Assignee has left or lost access", query.Stranded),
    ];

    public static List<Narrowing> InUse(ThreadQuery query)
    {
        var assigned = query.Assignee switch
        {
            ThreadQuery.Me => "Assigned to me",
            ThreadQuery.Nobody => "Not assigned",
            var handle => $"Assigned to @{handle?.TrimStart('@')}",
        };
        List<Narrowing> all =
        [
            new("assignee", assigned, query.Assignee is not null),
            new("author", $"Started by @{query.Author}", query.Author is not null),
            new("type", $"On {query.Type?.AsWords().Plural()}", query.Type is not null),
            .. Checkboxes(query),
        ];
        return all.FindAll(one => one.IsOn);
    }
}
