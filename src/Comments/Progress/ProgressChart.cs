using Comments.Core;
using Comments.Threads;

namespace Comments.Progress;

/// <summary>The address of the item's comments, and its figures: in all, by branch and by assignee.</summary>
internal sealed record ProgressChart(string Page, ProgressRow All, List<ProgressRow> ByBranch, List<ProgressRow> ByAssignee);

/// <summary>The figures of the list that a query gives. The overdue threads are among the open ones.</summary>
internal sealed record ProgressRow(string Label, ThreadQuery Query, List<Tally> Tallies)
{
    public int Total => Tallies.Sum(tally => tally.Total);

    public int Open => Tallies.Sum(tally => tally.Open);

    public int Overdue => Tallies.Sum(tally => tally.Overdue);

    public int Closed => Total - Open;
}

internal sealed record Tally(ItemKey Item, string? AssigneeId, int Total, int Open, int Overdue);
