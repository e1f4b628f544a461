using Comments.Core;
using Comments.History;
using Comments.Threads;

namespace Comments.Activity;

/// <summary>
/// An entry and the start of its comment, which is null if it has none or if rows were removed outside the app.
/// </summary>
internal sealed record LogLine(LogEntry Entry, string? Text)
{
    /// <summary>Where a sentence names its item.</summary>
    public const string ItemMark = "{item}";

    private static readonly string[] BuiltInFacts = [Facts.Did, Facts.Label, Facts.Changed, Facts.Versions, Facts.Links];

    public bool IsEditedSince { get; init; }

    /// <summary>The firm that its thread is shared with.</summary>
    public string? Firm { get; init; }

    /// <summary>Whether the reader sees the entry's own item. It can also be listed for having changed another.</summary>
    public bool MaySeeItem { get; set; }

    /// <summary>How many items of each type it changed, of those in the list's scope.</summary>
    public List<(string Type, int Count)> Changed { get; set; } = [];

    /// <summary>Those changes themselves, when they are few, or else that of its own item.</summary>
    public List<ShownVersion> Versions { get; set; } = [];

    public List<LinkGroup> Links { get; } = [];

    public Facts Facts => field ??= Facts.Parse(Entry.Facts);

    /// <summary>What the host added, for moderators.</summary>
    public IEnumerable<(string Name, string Value)> HostFacts => Entry.CommentId == 0
        ? Facts.Where(fact => !BuiltInFacts.Contains(fact.Name) && !(HasNoActor && fact.Name == HistoryQueries.TypeFact))
        : [];

    /// <summary>Whether the module did it by itself, so that its sentence names nobody.</summary>
    public bool HasNoActor => Entry.Event is LogEvent.StartingState or LogEvent.OutsideChange;

    public string Description => Entry.Event switch
    {
        LogEvent.CommentCreated => Entry.ParentId is null ? "started a thread" : "replied",
        LogEvent.CommentEdited => "edited a comment",
        LogEvent.CommentAttached => "attached files",
        LogEvent.CommentShared => "shared a thread",
        LogEvent.CommentLinked => "linked an internal thread to a shared one",
        LogEvent.CommentAssigned => Entry.AssigneeId is null ? "left a thread unassigned" : "assigned a thread",
        LogEvent.CommentOpened => "opened a thread",
        LogEvent.CommentClosed => "closed a thread",
        LogEvent.CommentReopened => "reopened a thread",
        LogEvent.CommentImported => Entry.AddsComment ? "imported a comment" : "imported the closing of a thread",
        LogEvent.CommentRedacted => "removed the text of a comment",
        LogEvent.StartingState => "The log began to keep versions. It claims nothing about earlier ones.",
        LogEvent.OutsideChange when Entry.HasItem =>
            $"A comment on {ItemMark} had been changed outside the app. Who did that, and when, is not known.",
        LogEvent.OutsideChange =>
            "A change was found that had been made outside the app. Who made it, and when, is not known.",
        _ => Facts[Facts.Did] ?? "did something unknown",
    };
}

/// <summary>The first few of the items that an entry linked or unlinked, and how many there were.</summary>
internal sealed record LinkGroup(bool IsLinked, int Count, List<ItemKey> First);

internal sealed record LogPage(
    LogScope Scope, List<LogLine> Lines, Paging Paging, Dictionary<ItemKey, CommentParent> Items)
{
    public required Confidential Confidential { get; init; }
}
