namespace Comments;

/// <summary>Items of another commentable model whose threads a checkbox merges into the list.</summary>
/// <param name="Type">Their <see cref="ICommentable.Type"/>. Its access rule applies to them.</param>
/// <param name="Name">What to call them, in the plural: "Show all comments from <c>Name</c>".</param>
/// <param name="IdsFor">A query of the ids related to the item with a given id.</param>
public sealed record RelatedItems(string Type, string Name, Func<long, IQueryable<long>> IdsFor);
