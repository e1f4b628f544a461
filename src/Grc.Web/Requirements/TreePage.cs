namespace Grc.Web.Requirements;

/// <summary>Asks for a library's tree, or for the part under one requirement.</summary>
internal sealed record TreeRequest(long LibraryId, Requirement? Under, string? Search, int Page)
{
    /// <summary>The requirements to mark as linked.</summary>
    public HashSet<long> Linked { get; init; } = [];

    /// <summary>A requirement whose branch starts expanded.</summary>
    public long? Reveal { get; init; }
}

/// <summary>A page of top branches or of search results. The totals cover every page.</summary>
internal sealed record TreePage(List<TreeNode> Roots, Paging Paging, bool IsSearch, int Total, int Linked);

/// <summary>A tree to draw, and where a branch leads when its rows are not on this page.</summary>
internal sealed record TreeView(TreePage Tree, Func<long, string> BranchUrl, bool IsPicker = false);
