namespace Comments;

/// <summary>What the log keeps of an item. Each field has a name of its own, and is given even when it is empty.</summary>
/// <param name="label">The same as <see cref="CommentParent.Label"/>.</param>
public sealed class ItemState(string label)
{
    /// <summary>The fields that people sign off. A closed thread says when one of them has changed.</summary>
    public IDictionary<string, string> Text { get; } = new OrderedDictionary<string, string>();

    /// <summary>Other fields that anybody who sees the item may know, such as whether it is archived.</summary>
    public IDictionary<string, string> Details { get; } = new OrderedDictionary<string, string>();

    /// <summary>Fields whose changes only moderators are shown, such as who has access.</summary>
    public IDictionary<string, string> ForModerators { get; } = new OrderedDictionary<string, string>();

    /// <summary>
    /// The ids of those who see the item besides moderators, or null for everybody. Nobody else is shown this text
    /// once it has been replaced.
    /// </summary>
    public IReadOnlyCollection<string>? Readers { get; init; }

    /// <summary>The keys of the firms whose guests see it besides its <see cref="Readers"/>.</summary>
    public IReadOnlyCollection<string> Firms { get; init; } = [];

    /// <summary>The person whom the item is, if any. Exports of the past then call them by the label of that time.</summary>
    public string? PersonId { get; init; }

    /// <summary>Whether that person is a former member.</summary>
    public bool IsFormer { get; init; }

    internal string Label => label;
}
