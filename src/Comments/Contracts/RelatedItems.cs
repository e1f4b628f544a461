namespace Comments;

/// <summary>Items of another commentable model whose threads a checkbox merges into the list.</summary>
/// <param name="Type">Their <see cref="ICommentable.Type"/>. Its access rule applies to them.</param>
/// <param name="Name">What to call them, in the plural: "Show all comments from <c>Name</c>".</param>
/// <param name="IdsFor">A query of the ids related to the item with a given id.</param>
public sealed record RelatedItems(string Type, string Name, Func<long, IQueryable<long>> IdsFor)
{
    /// <summary>
    /// The reverse of <see cref="IdsFor"/>: a query of the items that have a given related one. With it, following an
    /// item also follows its related items.
    /// </summary>
    public Func<long, IQueryable<long>>? OwnersOf { get; init; }
}

/// <summary>The same as <see cref="RelatedItems"/>, for any kind of key on either side.</summary>
/// <param name="type">Their <see cref="ICommentable.Type"/>. Its access rule applies to them.</param>
/// <param name="name">What to call them, in the plural.</param>
/// <param name="idsFor">A query of the keys related to the item with a given key.</param>
public sealed class RelatedItems<TKey>(string type, string name, Func<TKey, IQueryable> idsFor)
    where TKey : notnull
{
    /// <inheritdoc cref="RelatedItems.OwnersOf"/>
    public Func<object, IQueryable<TKey>>? OwnersOf { get; init; }

    internal RelatedKind Kind => new(type, name);

    internal IQueryable IdsFor(TKey id) => idsFor(id);
}

/// <summary>Which model a model's related items are of, and what to call them.</summary>
internal sealed record RelatedKind(string Type, string Name);
