namespace Comments.Core;

/// <summary>Names one commentable item, by the number that stands for its key.</summary>
internal readonly record struct ItemKey(string Type, long Id)
{
    /// <summary>What names no item, and so is seen by nobody.</summary>
    public static ItemKey None { get; } = new("\0", 0);

    public static ItemKey Of(IAboutItem row) => new(row.CommentableType, row.CommentableId);
}
