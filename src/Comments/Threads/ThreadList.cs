using Comments.Core;

namespace Comments.Threads;

/// <summary>Everything that one list of threads shows.</summary>
internal sealed record ThreadList
{
    public required CommentUser User { get; init; }

    public required ThreadQuery Query { get; init; }

    public required List<CommentThread> Threads { get; init; }

    public required StatusCounts Counts { get; init; }

    public required Paging Paging { get; init; }

    /// <summary>The parents of the threads that belong to another item than the page's own.</summary>
    public required Dictionary<ItemKey, CommentParent> Items { get; init; }

    /// <summary>Over all of its pages, if it is counted.</summary>
    public required Confidential Confidential { get; init; }

    public required RelatedKind? Related { get; init; }

    /// <summary>How many threads of the related items pass the filters. Counted for a search, or an empty list.</summary>
    public required StatusCounts? RelatedCounts { get; init; }

    /// <summary>On the page of all threads, the kinds of parent that the user can filter by.</summary>
    public required List<string> Types { get; init; }

    /// <summary>Whether the tenant has outside firms, so that internal threads are marked as such.</summary>
    public required bool HasFirms { get; init; }

    /// <summary>The firms that a new thread here can be shared with.</summary>
    public required List<CommentFirm> Offered { get; init; }

    public required bool FollowsItem { get; init; }

    /// <summary>Whether a notification may wait for the reader to see a thread that has no unread comment.</summary>
    public required bool IsAwaited { get; init; }

    /// <summary>False while older comments are still being prepared for searching.</summary>
    public required bool IsSearchWhole { get; init; }

    /// <summary>The page of all threads has a row for each, which opens in place.</summary>
    public bool IsQueue => Query.Item is null;

    /// <summary>Where the log stood before the threads were read.</summary>
    public required long LogSequence { get; init; }

    /// <summary>What goes after each element id of the panel, which is something only from a page's second on.</summary>
    public string IdSuffix { get; init; } = "";
}
