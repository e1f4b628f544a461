using Comments.Threads;

namespace Comments.Progress;

/// <summary>The address of the item's comments, and its figures: in all, by branch and by assignee.</summary>
internal sealed record ProgressChart(string Page, ProgressRow All, List<ProgressRow> ByBranch, List<ProgressRow> ByAssignee);

/// <summary>The figures of the list that a query gives. The overdue threads are among the open ones.</summary>
internal sealed record ProgressRow(string Label, ThreadQuery Query, int Open, int Overdue, int Closed)
{
    public int Total => Open + Closed;
}
