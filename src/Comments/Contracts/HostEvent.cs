using System.Collections;

namespace Comments;

/// <summary>Something that happened in the host and gives its comments their meaning, to be kept in their log.</summary>
/// <param name="name">
/// Up to 24 lower-case letters, digits and underscores, such as <c>product_edited</c>. It may not begin with
/// <c>comment_</c> or <c>log_</c>.
/// </param>
/// <param name="did">What follows the person's name: <c>edited {item}</c>. The item's label takes the place of the
/// mark.</param>
public sealed class HostEvent(string name, string did)
{
    /// <summary>Who did it. Null for an operator or a job.</summary>
    public string? ActorId { get; init; }

    /// <summary>The <see cref="ICommentable.Type"/> of <see cref="Id"/> and <see cref="AlsoChanged"/>.</summary>
    public string? Type { get; init; }

    /// <summary>The key of the item that it is about. An event about no item is shown to moderators alone.</summary>
    public object? Id { get; init; }

    /// <summary>The keys, or a query of the keys, of further items that it may have changed.</summary>
    public IEnumerable? AlsoChanged { get; init; }

    /// <summary>Whether it is kept from those who see the item but are not moderators.</summary>
    public bool IsForModerators { get; init; }

    /// <summary>Up to 20 further facts by name, for moderators. A value is cut after 1,000 characters.</summary>
    public IDictionary<string, string> Facts { get; } = new OrderedDictionary<string, string>();

    internal string Name => name;

    internal string Did => did;
}
