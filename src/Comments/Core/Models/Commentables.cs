namespace Comments.Core;

/// <summary>The models that the host has registered, by their type keys.</summary>
internal sealed class Commentables
{
    private readonly Dictionary<string, Commentable> _byType = [];

    public Commentables(
        IEnumerable<ICommentable> plain,
        IEnumerable<ICommentable<long>> longs,
        IEnumerable<ICommentable<int>> ints,
        IEnumerable<ICommentable<Guid>> guids,
        IEnumerable<ICommentable<string>> strings,
        CommentTables tables)
    {
        var queries = new HostQueries(tables);
        Commentable[] all =
        [
            .. plain.Select(model => new PlainCommentable(model)).Concat(longs)
                .Select(model => new LongKeyed(model, queries)),
            .. ints.Select(model => new IntKeyed(model, queries)),
            .. guids.Select(model => new GuidKeyed(model, queries, tables)),
            .. strings.Select(model => new StringKeyed(model, queries, tables)),
        ];
        if (all.FirstOrDefault(model => !_byType.TryAdd(model.Type, model)) is { } twin)
        {
            throw new InvalidOperationException($"Two commentables have the type \"{twin.Type}\". Give each its own.");
        }
    }

    /// <summary>The interfaces that a model can be registered under.</summary>
    public static Type[] Contracts { get; } =
    [
        typeof(ICommentable), typeof(ICommentable<long>), typeof(ICommentable<int>), typeof(ICommentable<Guid>),
        typeof(ICommentable<string>),
    ];

    public IEnumerable<Commentable> All => _byType.Values;

    /// <summary>The types whose threads only moderators see.</summary>
    public List<string> PrivateTypes => [.. All.Where(model => model.IsPrivate).Select(model => model.Type)];

    public Commentable? Find(string? type) => type is null ? null : _byType.GetValueOrDefault(type);

    /// <summary>For a type key that the host's own code passed.</summary>
    public Commentable Registered(string? type) => Find(type)
        ?? throw new InvalidOperationException(
            $"No commentable has the type \"{type}\". Register it with AddCommentable"
            + (_byType.Count == 0 ? "." : $", or use one of: {string.Join(", ", _byType.Keys)}."));

    /// <summary>The item that the host's own code names. It may be hidden, or not exist.</summary>
    public async ValueTask<ItemKey> LocateAsync(
        CommentUser user, string? type, object? key, CancellationToken cancellationToken) =>
        await Registered(type).NumberAsync(user, key, cancellationToken) is { } number
            ? new(type!, number)
            : ItemKey.None;

    /// <summary>The item that an address or a form names. It may be hidden, or not exist.</summary>
    public async ValueTask<ItemKey> ParseAsync(
        CommentUser user, string? type, string? key, CancellationToken cancellationToken) =>
        Find(type)?.Parse(key ?? "") is { } parsed
            ? await LocateAsync(user, type, parsed, cancellationToken)
            : ItemKey.None;

    /// <summary>The host's key, as addresses and forms give it, of an item that has been located or described.</summary>
    public string KeyText(ItemKey item) => FormattableString.Invariant($"{Find(item.Type)?.KeyOf(item.Id)}");
}
