namespace Comments;

/// <summary>An item that is discussed.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Label">How lists, messages and exports name it.</param>
/// <param name="Url">The page that shows its comments, from the application's root: <c>/products/7</c>.</param>
public sealed record CommentParent(long Id, string Label, string Url)
{
    /// <summary>A short reference that marks its threads when they are merged into another item's list.</summary>
    public string? Code { get; init; }

    /// <summary>An address, from the application's root, of the HTML fragment that the popup shows.</summary>
    public string? PreviewUrl { get; init; }
}

/// <summary>The same as <see cref="CommentParent"/>, for any kind of key.</summary>
/// <param name="id">Its key.</param>
/// <param name="label">How lists, messages and exports name it.</param>
/// <param name="url">The page that shows its comments, from the application's root: <c>/products/7</c>.</param>
public sealed class CommentParent<TKey>(TKey id, string label, string url)
    where TKey : notnull
{
    /// <inheritdoc cref="CommentParent.Code"/>
    public string? Code { get; init; }

    /// <inheritdoc cref="CommentParent.PreviewUrl"/>
    public string? PreviewUrl { get; init; }

    internal TKey Id => id;

    internal CommentParent Numbered(long number) => new(number, label, url) { Code = Code, PreviewUrl = PreviewUrl };
}
