namespace Grc.Web.Requirements;

/// <summary>A requirement's place among those that the viewer may see, with totals for what is under it.</summary>
internal sealed class TreeNode(long id, int depth, int position)
{
    public long Id => id;

    public int Depth => depth;

    public int Position => position;

    public TreeNode? Parent { get; private set; }

    public List<TreeNode> Children { get; } = [];

    /// <summary>Loaded only for the rows that the page shows.</summary>
    public RequirementLabel? Label { get; set; }

    public bool IsExpanded { get; private set; }

    public bool IsMatch { get; set; }

    public bool IsLinked { get; set; }

    public int OpenThreads { get; set; }

    public int Descendants { get; private set; }

    public int LinkedDescendants { get; private set; }

    public int OpenThreadsOfDescendants { get; private set; }

    /// <summary>Joins nodes, given in reading order, into trees and adds up their totals. Returns the roots.</summary>
    public static List<TreeNode> Join(List<TreeNode> inReadingOrder)
    {
        TreeNode? previous = null;
        foreach (var node in inReadingOrder)
        {
            node.Parent = previous?.SelfAndAncestors().FirstOrDefault(above => above.Depth < node.Depth);
            node.Parent?.Children.Add(node);
            previous = node;
        }

        foreach (var node in Enumerable.Reverse(inReadingOrder))
        {
            node.Parent?.Descendants += node.Descendants + 1;
            node.Parent?.LinkedDescendants += node.LinkedDescendants + (node.IsLinked ? 1 : 0);
            node.Parent?.OpenThreadsOfDescendants += node.OpenThreadsOfDescendants + node.OpenThreads;
        }

        return inReadingOrder.FindAll(node => node.Parent is null);
    }

    public IEnumerable<TreeNode> SelfAndAncestors()
    {
        for (var node = this; node is not null; node = node.Parent)
        {
            yield return node;
        }
    }

    /// <summary>Expands the branches that lead to it.</summary>
    public void Reveal()
    {
        foreach (var above in SelfAndAncestors().Skip(1))
        {
            above.IsExpanded = true;
        }
    }
}
