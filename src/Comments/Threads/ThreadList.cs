using Comments.Core;

namespace Comments.Threads;

/// <summary>Everything that one list of threads shows.</summary>
internal sealed record ThreadList
{
    public required CommentUser User { get; init; }

    public required ThreadQuery Query { get; init; }

    /// <summary>Where the log stood before the threads were read.</summary>
    public required long LogSequence { get; init; }

    public required RelatedKind? Related { get; init; }

    /// <summary>Over all of its pages.</summary>
    public required Confidential Confidential { get; init; }

    /// <summary>Whether the tenant has outside firms.</summary>
    public required bool HasFirms { get; init; }

    /// <summary>On the page of all threads, the kinds of item that the user can filter by.</summary>
    public required List<string> Types { get; init; }

    /// <summary>The firms that see its item, which a new thread can be shared with. Empty for a guest.</summary>
    public required List<CommentFirm> FirmsSeeing { get; init; }

    /// <summary>The keys of firms that see each thread's item, as far as they matter to its threads. Empty for a guest.</summary>
    public ILookup<ItemKey, string>? FirmAccess { get; init; }

    public required bool FollowsItem { get; init; }

    /// <summary>Why the threads cannot be listed just now, if so.</summary>
    public string? Refusal { get; init; }

    public IReadOnlyDictionary<ThreadFilter, AppliedFilter> Filters { get; init; } = new Dictionary<ThreadFilter, AppliedFilter>();

    /// <summary>A handle that names nobody, and that the list is not filtered by.</summary>
    public string? IgnoredHandle { get; init; }

    public List<SearchTerm> Terms { get; init; } = [];

    /// <summary>The folded words that cards highlight.</summary>
    public string[] Highlighted => field ??= [.. Terms.Select(term => term.Text)];

    public DateOnly Today { get; init; }

    public List<CommentThread> Threads { get; init; } = [];

    public StatusCounts Counts { get; init; } = new(0, 0);

    public Paging Paging { get; init; } = new(0, null, 1);

    /// <summary>The items of the threads that are not on the page's own.</summary>
    public Dictionary<ItemKey, CommentParent> Items { get; init; } = [];

    /// <summary>Those whom the filters offer at first. Null if the host has no directory.</summary>
    public List<Author>? People { get; init; }

    /// <summary>How many threads of the related items pass the filters. Counted for a filtered or an empty list.</summary>
    public StatusCounts? RelatedCounts { get; init; }

    /// <summary>The page of all threads has a row for each, which opens in place.</summary>
    public bool IsQueue => Query.Item is null;

    /// <summary>Whether any page size would divide it.</summary>
    public bool HasPages => Paging.Total > ThreadQuery.DefaultSize;

    public string Heading => Query.ValueOf(ThreadFilters.Assignee) == AssigneeFilter.Me ? "Assigned to me" : "Threads";

    /// <summary>What goes after each element id of the panel. It is empty for a page's first panel.</summary>
    public string IdSuffix { get; init; } = "";
}
